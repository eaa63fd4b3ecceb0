package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Snapshot;

/**
 * One fixed-sample analysis, checked as far as it can be without data. Its JSON spells out every
 * default, and {@link #read} takes that JSON back.
 */
public final class MethodRequest {
  private final Method method;
  private final Procedure procedure;
  private final double confidenceLevel;
  private final boolean paired;

  private MethodRequest(Field field) {
    method = field.required("method").choice(Method.class);
    List<String> known = new ArrayList<>(List.of("method"));
    known.addAll(method.options());
    known.addAll(List.of("confidenceLevel", "paired"));
    procedure = method.read(field.allowing(known));
    confidenceLevel = field.number("confidenceLevel", 0.95);
    BadInputException.require(
        confidenceLevel >= 0.5 && confidenceLevel < 1,
        "confidenceLevel must be at least 0.5 and below 1, such as 0.95.");
    paired = field.flag("paired", true);
    BadInputException.require(
        paired || (method != Method.MODIFIED_LOG_RANK && method != Method.MODIFIED_SCORE),
        Names.of(method) + " compares the arms inside units, so paired cannot be false.");
  }

  public static MethodRequest read(Field field) {
    return new MethodRequest(field);
  }

  public static MethodRequest parse(String json) {
    return read(new Field(Json.parse(json, "The request"), "request"));
  }

  public Method method() {
    return method;
  }

  public String title() {
    return procedure.title() + (paired ? "" : ", each member as its own unit");
  }

  /** Refuses with a {@link NotEstimableException} if these data cannot support the method. */
  public MethodResult run(Snapshot snapshot) {
    return run(snapshot, Budget.NONE);
  }

  MethodResult run(Snapshot snapshot, Budget budget) {
    NotEstimableException.unless(snapshot.table().totalEvents() > 0, "there are no events");
    ResultBuilder result = new ResultBuilder(confidenceLevel, budget);
    procedure.run(paired ? snapshot : snapshot.unpaired(), result);
    return result.build(this, snapshot);
  }

  @JsonValue
  ObjectNode json() {
    ObjectNode json = Json.MAPPER.createObjectNode().put("method", Names.of(method));
    if (!method.options().isEmpty()) {
      json.setAll(((ObjectNode) Json.tree(procedure)).retain(method.options()));
    }
    return json.put("confidenceLevel", confidenceLevel).put("paired", paired);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodRequest request && json().equals(request.json());
  }

  @Override
  public int hashCode() {
    return json().hashCode();
  }

  @Override
  public String toString() {
    return title();
  }
}

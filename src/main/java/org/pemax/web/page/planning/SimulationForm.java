package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.SimulationRequest;
import org.pemax.web.page.Form;
import org.pemax.web.page.JsonField;

/** The form that starts a simulation or a search for a size. */
final class SimulationForm {
  /** A trial to start from, which runs in seconds. */
  private static final String EXAMPLE =
      """
      {"protocol": {"timeUnit": "months", "looks": [{"events": 100}, {"events": 200}, {"events": 300}]},
       "pairs": 250, "accrual": {"duration": 12},
       "hazards": {"control": [0.058], "treatment": [0.046]},
       "dependence": {"model": "moran", "correlation": 0.25}}
      """;

  private static final List<JsonField> PLAN =
      List.of(
          JsonField.text("protocol.timeUnit"),
          JsonField.number("protocol.alpha", "Alpha"),
          JsonField.number("protocol.sides", "Sides"),
          JsonField.text("protocol.spending.function"),
          JsonField.text("protocol.spending.basis"),
          JsonField.number("protocol.spending.parameter", "Spending parameter"));
  private static final List<JsonField> CURVE =
      List.of(
          JsonField.text("curve.over"), JsonField.numbers("curve.values", "Points of the curve"));
  private static final List<JsonField> SIZE =
      List.of(
          JsonField.number("power", "Target power"), JsonField.number("maxPairs", "Most pairs"));
  private static final JsonField LOOKS = JsonField.numbers("looks", "Looks at these events");

  private SimulationForm() {}

  static Form example() {
    Field request = new Field(Json.parse(EXAMPLE, "The example"), "request");
    return of(Json.parse(Json.write(SimulationRequest.read(request)), "The example"));
  }

  static Field simulation(Form form) {
    return read(form, form.has("curve.values") ? CURVE : List.of());
  }

  static Field size(Form form) {
    return read(form, SIZE);
  }

  /** The form that asks for this complete request again. */
  static Form of(JsonNode complete) {
    ObjectNode rest = complete.deepCopy();
    Form form = RunForm.take(rest).with("power", "0.9");
    for (JsonField field : Stream.of(PLAN, CURVE, SIZE).flatMap(List::stream).toList()) {
      form = field.take(rest, form);
    }
    ObjectNode protocol = rest.withObjectProperty("protocol");
    // A design would fill in the fields that are cleared, and a futility rule needs one.
    protocol.remove(List.of("spending", "design", "futility"));
    form = takeLooks(protocol, form);
    // Through text, as the request has been, so that equal numbers are of one type.
    JsonNode defaults = Json.parse(Json.write(Protocol.defaults()), "The defaults");
    protocol
        .properties()
        .removeIf(member -> member.getValue().equals(defaults.get(member.getKey())));
    return protocol.isEmpty()
        ? form
        : form.with(AdvancedBox.NAME, Json.writeIndented(Map.of("protocol", protocol)));
  }

  private static Field read(Form form, List<JsonField> goal) {
    ObjectNode request = RunForm.read(form);
    Stream.concat(PLAN.stream(), goal.stream()).forEach(field -> field.write(form, request));
    if (form.has(LOOKS.name())) {
      ArrayNode looks = request.withObjectProperty("protocol").putArray("looks");
      LOOKS
          .value(form.text(LOOKS.name()))
          .forEach(events -> looks.addObject().set("events", events));
    }
    return AdvancedBox.over(request, form);
  }

  /** Looks with any trigger but a count of events stay in the JSON. */
  private static Form takeLooks(ObjectNode protocol, Form form) {
    JsonNode looks = protocol.path("looks");
    if (looks.isEmpty()
        || !looks.valueStream().allMatch(look -> look.size() == 1 && look.has("events"))) {
      return form;
    }
    if (protocol.path("information").equals(looks.get(looks.size() - 1))) {
      protocol.remove("information");
    }
    protocol.remove("looks");
    return form.with(LOOKS.name(), String.join(", ", looks.findValuesAsText("events")));
  }
}

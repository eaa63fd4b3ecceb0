package org.pemax.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Json;
import org.pemax.input.Names;

/**
 * What happened, before it has a place in a chain. Values are anything that serialises as JSON.
 * Nothing by arm may go on the server's chain, which admins read.
 */
public final class AuditEvent {
  static final int FORMAT = 1;

  private final ObjectNode fields;

  private AuditEvent(ObjectNode fields) {
    this.fields = fields;
  }

  /** The action is a noun and what was done to it, such as {@code look.recorded}. */
  public static AuditEvent inTrial(String trialId, String actor, String action) {
    return on(Chains.ofTrial(trialId), actor, action);
  }

  public static AuditEvent onServer(String actor, String action) {
    return on(Chains.SERVER, actor, action);
  }

  public static AuditEvent on(String chain, String actor, String action) {
    ObjectNode fields = Json.MAPPER.createObjectNode();
    fields.put("chain", chain).put("actor", actor).put("action", action);
    return new AuditEvent(fields).outcome(Outcome.SUCCESS);
  }

  public AuditEvent outcome(Outcome outcome) {
    return with("outcome", Names.of(outcome));
  }

  public AuditEvent look(int look) {
    return with("look", look);
  }

  public AuditEvent oldValue(@Nullable Object value) {
    return with("old", value);
  }

  public AuditEvent newValue(@Nullable Object value) {
    return with("new", value);
  }

  public AuditEvent reason(@Nullable String reason) {
    return with("reason", reason);
  }

  public AuditEvent detail(@Nullable Object detail) {
    return with("detail", detail);
  }

  public String chain() {
    return fields.get("chain").asText();
  }

  /** The entry that records this event after the one with the hash {@code previous}. */
  public AuditEntry seal(long sequence, Instant at, String previous) {
    ObjectNode entry = fields.deepCopy();
    entry.put("format", FORMAT).put("sequence", sequence);
    entry.put("at", Canonical.time(at)).put("previous", previous);
    String text = Canonical.json(entry);
    return new AuditEntry(chain(), sequence, Canonical.sha256(text), text);
  }

  private AuditEvent with(String name, @Nullable Object value) {
    return value == null ? this : new AuditEvent(fields.deepCopy().set(name, Json.tree(value)));
  }
}

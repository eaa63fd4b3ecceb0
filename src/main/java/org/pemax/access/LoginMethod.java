package org.pemax.access;

import java.util.Map;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.Outcome;

/** How a caller tried to prove who it is, and the entries that say so. */
enum LoginMethod {
  FORM,
  BASIC,
  TOKEN,
  OIDC,
  /** The password given again, to sign or to change it. */
  CONFIRMATION;

  static final String UNKNOWN_CALLER = "anonymous";

  AuditEvent succeeded(Actor actor) {
    AuditEvent login = event("login.succeeded", actor.username(), actor.address());
    return actor.token() == null ? login : login.newValue(Map.of("token", actor.token()));
  }

  AuditEvent failed(String username, String address, String reason) {
    return event("login.failed", username, address).outcome(Outcome.REFUSED).reason(reason);
  }

  AuditEvent throttled(String username, String address) {
    return event("login.throttled", username, address).outcome(Outcome.REFUSED);
  }

  private AuditEvent event(String action, String username, String address) {
    return AuditEvent.onServer(username, action).detail(Map.of("method", this, "address", address));
  }
}

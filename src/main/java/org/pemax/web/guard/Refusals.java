package org.pemax.web.guard;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import org.pemax.access.Actor;
import org.pemax.access.Caller;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Outcome;
import org.pemax.platform.Faults;

/** Records what a known caller was refused: any access, and any change. */
@ApplicationScoped
public class Refusals {
  private final Caller caller;
  private final CurrentRoute route;
  private final AuditLog audit;

  Refusals(Caller caller, CurrentRoute route, AuditLog audit) {
    this.caller = caller;
    this.route = route;
    this.audit = audit;
  }

  /** A page that shows a refusal itself, rather than throwing it, calls this. */
  public void record(Problem problem) {
    boolean denied = problem.status() == 403;
    if (caller.known().isEmpty() || !(denied || (route.changing() && problem.status() < 500))) {
      return;
    }
    Actor actor = caller.actor();
    String action = denied ? "access.refused" : "request.refused";
    AuditEvent event =
        route
            .trialId()
            .map(trial -> AuditEvent.inTrial(trial, actor.username(), action))
            .orElseGet(() -> AuditEvent.onServer(actor.username(), action))
            .outcome(Outcome.REFUSED)
            // The message for bad input quotes it, and refused input is not to be stored.
            .reason(problem.status() == 400 ? "The input was not valid." : problem.detail())
            .detail(Map.of("request", route.name(), "status", problem.status()));
    try {
      audit.append(event);
    } catch (RuntimeException e) {
      Faults.log("recording the refusal of " + route.name(), e);
    }
  }
}

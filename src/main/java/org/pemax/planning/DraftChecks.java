package org.pemax.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.access.Actor;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;
import org.pemax.trial.Trials;
import org.pemax.trial.plan.ProtocolVersion;

/** Starts the simulation of a trial's draft protocol, from assumptions alone. */
@ApplicationScoped
@Transactional
public class DraftChecks {
  private static final List<String> FIELDS =
      Stream.concat(Scenario.FIELDS.stream(), Stream.of("replicates", "seed", "compare")).toList();

  private final Trials trials;
  private final Jobs jobs;

  DraftChecks(Trials trials, Jobs jobs) {
    this.trials = trials;
    this.jobs = jobs;
  }

  /** The draft's {@code design} supplies the scenario's fields that the request leaves out. */
  public JobView start(Actor by, String trialId, Field request) {
    // Every member sees a check, so after the lock its scenario could pass on an interim result.
    if (trials.get(trialId).locked()) {
      throw RefusedException.conflict(
          "The protocol is locked, and only a draft can be checked. Run a private simulation instead.");
    }
    ProtocolVersion draft =
        ProtocolVersion.latest(trialId)
            .orElseThrow(
                () -> RefusedException.conflict("There is no protocol to check. Save one first."));
    Protocol protocol = draft.protocol();
    ObjectNode json = request.allowing(FIELDS).node().deepCopy();
    BadInputException.require(
        protocol.design() != null
            || Stream.of("pairs", "accrual", "hazards").allMatch(json::hasNonNull),
        "The protocol has no design, so the check needs a scenario: give pairs, accrual and hazards.");
    json.set("protocol", Json.tree(protocol));
    return jobs.start(
        by, Task.read(Job.Kind.PROTOCOL_CHECK, new Field(json, request.path())), draft);
  }
}

package org.pemax.look;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Actor;
import org.pemax.analysis.FileAnalysis;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.engine.AlphaStep;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Times;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Snapshot;
import org.pemax.trial.Reasons;
import org.pemax.trial.Trial;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataStore;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.plan.ProtocolVersion;
import org.pemax.trial.plan.ProtocolView;
import org.pemax.trial.plan.Protocols;

/**
 * Changes to a locked protocol. Whoever has seen results could raise the type I error by choosing
 * when the trial ends, so after a look only the blinded sponsor can propose one.
 */
@ApplicationScoped
@Transactional
public class Amendments {
  /**
   * A sponsor's request.
   *
   * @param open whether it can be carried out: no look has run and no version been saved since
   * @param protocol as it would be
   */
  public record Request(
      int request,
      Instant requestedAt,
      String requestedBy,
      String reason,
      boolean open,
      Protocol protocol) {}

  private final Trials trials;
  private final Protocols protocols;
  private final DataStore store;
  private final AuditLog audit;

  Amendments(Trials trials, Protocols protocols, DataStore store, AuditLog audit) {
    this.trials = trials;
    this.protocols = protocols;
    this.store = store;
    this.audit = audit;
  }

  /** Replaces the whole protocol, which is allowed until the first look. */
  public ProtocolView replace(Actor by, String trialId, Protocol protocol, String reason) {
    Trial trial = monitored(trialId);
    if (looksRun(trialId) > 0) {
      throw RefusedException.conflict(
          "A look has run, so the protocol is frozen except for future looks and planned"
              + " information. Changing those needs the sponsor's recorded request: give its"
              + " number as request.");
    }
    return protocols.change(by, trial, amendment(protocol, reason, null));
  }

  public Request request(Actor by, String trialId, PlanChange change, String reason) {
    monitored(trialId);
    ProtocolVersion current = ProtocolVersion.latest(trialId).orElseThrow();
    change.futureLooks().forEach(look -> requireAhead(trialId, look));
    AmendmentRequest request = new AmendmentRequest();
    request.trialId = trialId;
    request.number = AmendmentRequest.all(trialId).size() + 1;
    request.protocolVersion = current.version;
    request.looksRun = looksRun(trialId);
    request.proposed = Json.write(change.applyTo(current.protocol(), request.looksRun));
    request.requestedAt = Times.now();
    request.requestedBy = by.username();
    request.reason = Reasons.required(reason, "The reason");
    BadInputException.require(
        !request.proposed.equals(current.body), "The request would change nothing.");
    request.persist();
    Request recorded = view(request);
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "amendment.requested")
            .newValue(Map.of("request", request.number, "protocol", recorded.protocol()))
            .reason(request.reason));
    return recorded;
  }

  public List<Request> requests(String trialId) {
    return AmendmentRequest.all(trialId).stream().map(this::view).toList();
  }

  /** Puts in force exactly what the sponsor asked for. */
  public ProtocolView carryOut(Actor by, String trialId, int number, String reason) {
    Trial trial = monitored(trialId);
    Request request =
        requests(trialId).stream()
            .filter(known -> known.request() == number)
            .findFirst()
            .orElseThrow(
                () -> RefusedException.conflict("The sponsor has made no request " + number + "."));
    if (!request.open()) {
      throw RefusedException.conflict(
          "Request %s has lapsed: a look has run or the protocol has changed since. Ask the sponsor for a new one."
              .formatted(number));
    }
    return protocols.change(by, trial, amendment(request.protocol(), reason, number));
  }

  /** Adds a look before the next planned one; by default as far as the data is complete. */
  public ProtocolView addLook(Actor by, String trialId, @Nullable CalendarTime at, String reason) {
    Trial trial = monitored(trialId);
    Protocol protocol = ProtocolVersion.latest(trialId).orElseThrow().protocol();
    if (protocol.looks().isEmpty()) {
      throw RefusedException.conflict(
          "This protocol has one final look and no plan for spending alpha. Amend it to list looks"
              + " and planned information.");
    }
    CalendarTime complete =
        DataVersion.latest(trialId).map(DataVersion::completeThrough).orElse(null);
    // A look further ahead could overtake a planned one whose events have yet to be reported.
    if (complete == null || (at != null && at.isAfter(complete))) {
      throw RefusedException.conflict(
          "An unplanned look needs an upload that declares the data complete through its cut-off.");
    }
    CalendarTime cutoff = at == null ? complete : at;
    PlannedLook look = PlannedLook.at(cutoff, true);
    requireAhead(trialId, look);
    NextLook next = NextLook.of(trialId).orElseThrow();
    CalendarTime planned = next.cutoff();
    if (planned != null && !planned.isAfter(cutoff)) {
      throw RefusedException.conflict(
          "Look %s has the cut-off %s. Let it run first, or choose an earlier cutoff than that."
              .formatted(next.number, planned));
    }
    List<PlannedLook> looks = new ArrayList<>(protocol.looks());
    looks.add(next.number - 1, look);
    Protocol changed = protocol.with("looks", looks);
    Snapshot snapshot = FileAnalysis.snapshot(changed, store.latest(trialId).members(), cutoff);
    if (snapshot.size() == 0) {
      throw RefusedException.conflict("No member had entered by " + cutoff + ".");
    }
    if (AlphaStep.at(changed, snapshot, false, 0).finalLook()) {
      throw RefusedException.conflict(
          "The planned information is reached by then, so this would be the final look. Calling"
              + " that early needs the sponsor's recorded request.");
    }
    return protocols.change(
        by,
        trial,
        new Protocols.Change(
            changed,
            ProtocolVersion.Kind.UNPLANNED_LOOK,
            Reasons.required(reason, "The reason"),
            null));
  }

  private Trial monitored(String trialId) {
    Trial trial = trials.forUpdate(trialId);
    if (!trial.locked()) {
      throw RefusedException.conflict("The protocol is not locked yet, so edit the draft.");
    }
    LookRecorder.requireMonitoring(trial);
    return trial;
  }

  private Request view(AmendmentRequest request) {
    boolean open =
        trials.get(request.trialId).state == Trial.State.MONITORING
            && request.looksRun == looksRun(request.trialId)
            && request.protocolVersion
                == ProtocolVersion.latest(request.trialId).orElseThrow().version;
    return new Request(
        request.number,
        request.requestedAt,
        request.requestedBy,
        request.reason,
        open,
        Protocol.parse(request.proposed));
  }

  private static Protocols.Change amendment(
      Protocol protocol, String reason, @Nullable Integer request) {
    return new Protocols.Change(
        protocol, ProtocolVersion.Kind.AMENDMENT, Reasons.required(reason, "The reason"), request);
  }

  private static int looksRun(String trialId) {
    return Look.latest(trialId).map(look -> look.number).orElse(0);
  }

  private static void requireAhead(String trialId, PlannedLook look) {
    CalendarTime latest = look.cutoff() != null ? look.cutoff() : look.notAfter();
    CalendarTime previous =
        Look.latest(trialId).map(last -> last.content().result().cutoff()).orElse(null);
    if (latest != null && previous != null && !latest.isAfter(previous)) {
      throw new BadInputException(
          "A look at %s would not come after the last one, whose cut-off was %s."
              .formatted(latest, previous));
    }
  }
}

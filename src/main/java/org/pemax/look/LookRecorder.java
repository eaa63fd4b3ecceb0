package org.pemax.look;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Actor;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Canonical;
import org.pemax.audit.Checkpoints;
import org.pemax.audit.Outcome;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.look.record.LookRecord;
import org.pemax.look.record.LookSeries;
import org.pemax.platform.Faults;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Times;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.stats.data.Dataset;
import org.pemax.trial.Trial;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataStore;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.plan.ProtocolVersion;

/**
 * Computes and stores a trial's next look. The trial's row is held from the check that the look is
 * due until the commit, so no upload or other server can come between them.
 */
@ApplicationScoped
@Transactional
class LookRecorder {
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

  private final Trials trials;
  private final DataStore store;
  private final Timetable timetable;
  private final AuditLog audit;
  private final Checkpoints checkpoints;
  private final Event<LookEvents.Ready> ready;
  private final Event<LookEvents.Failed> failed;

  LookRecorder(
      Trials trials,
      DataStore store,
      Timetable timetable,
      AuditLog audit,
      Checkpoints checkpoints,
      Event<LookEvents.Ready> ready,
      Event<LookEvents.Failed> failed) {
    this.trials = trials;
    this.store = store;
    this.timetable = timetable;
    this.audit = audit;
    this.checkpoints = checkpoints;
    this.ready = ready;
    this.failed = failed;
  }

  /** Returns the look's number, or refuses with the reason why none is due. */
  int recordOnRequest(Actor by, String trialId, @Nullable Integer expected, IntConsumer starting) {
    Trial trial = trials.forUpdate(trialId);
    requireMonitoring(trial);
    NextLook next = NextLook.of(trialId).orElseThrow();
    if (expected != null && expected != next.number) {
      throw RefusedException.conflict("That look has already run.");
    }
    if (next.waitsFor != null) {
      throw RefusedException.conflict("Look " + next.number + " is not due. " + next.waitsFor);
    }
    starting.accept(next.number);
    return record(by, trial, next);
  }

  /** Does nothing if another transaction has the trial: a later sweep comes back to it. */
  void recordIfDue(String trialId, IntConsumer starting) {
    Optional<Trial> trial = trials.forUpdateIfFree(trialId);
    NextLook next = trial.isEmpty() ? null : NextLook.of(trialId).orElse(null);
    if (next != null
        && next.automatic
        && next.waitsFor == null
        && (next.retryAt == null || !next.retryAt.isAfter(Instant.now()))) {
      starting.accept(next.number);
      record(Actor.SYSTEM, trial.get(), next);
    }
  }

  /** Makes a failed attempt visible, and puts off the next. Returns the log's reference. */
  String recordFailure(Actor by, String trialId, int number, Throwable fault) {
    String reference = Faults.log("look " + number + " of trial " + trialId, fault);
    trials.forUpdate(trialId);
    NextLook next = NextLook.of(trialId).filter(look -> look.number == number).orElse(null);
    if (next != null) {
      next.failures++;
      next.retryAt = Instant.now().plus(Times.pause(next.failures, LONGEST_PAUSE));
      next.fault = reference;
      failed.fire(new LookEvents.Failed(trialId, number, next.failures));
    }
    String cause =
        fault instanceof BadInputException bad ? bad.getMessage() : fault.getClass().getName();
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "look.failed")
            .outcome(Outcome.FAILED)
            .look(number)
            .detail(Map.of("fault", reference, "cause", cause)));
    return reference;
  }

  static void requireMonitoring(Trial trial) {
    String obstacle =
        switch (trial.state) {
          case MONITORING -> null;
          case DRAFT -> "The protocol is not locked. No look runs before the lock.";
          case STOPPED -> "A signed decision has stopped the trial, so no further look runs.";
          case COMPLETED -> "The final look has run, so no further look runs.";
        };
    if (obstacle != null) {
      throw RefusedException.conflict(obstacle);
    }
  }

  private int record(Actor by, Trial trial, NextLook next) {
    List<Look> earlier = Look.all(trial.id);
    ProtocolVersion plan = ProtocolVersion.latest(trial.id).orElseThrow();
    DataVersion version = DataVersion.latest(trial.id).orElseThrow();
    Protocol protocol = plan.protocol();
    Map<Integer, Dataset> loaded = new HashMap<>();
    Function<Integer, Dataset> load =
        number -> store.asOf(DataVersion.get(trial.id, number)).members();
    LookSeries series = new LookSeries();
    for (Look look : earlier) {
      series.recall(
          look.content(), look.protocol(), loaded.computeIfAbsent(look.dataVersion, load));
    }
    Dataset data = loaded.computeIfAbsent(version.version, load);
    boolean last = next.number >= protocol.looks().size();
    LookSeries.Computed computed =
        series.run(protocol, data, new Schedule.Cut(next.cutoff(), last));
    series.disguiseCrossing(protocol, computed);
    LookRecord content =
        new LookRecord(
            LookRecord.FORMAT,
            trial.id,
            earlier.isEmpty() ? null : earlier.get(earlier.size() - 1).hash,
            Times.now(),
            by.username(),
            plan.version,
            plan.digest,
            version.version,
            version.digest,
            computed.snapshotDigest(),
            !protocol.looks().isEmpty() && protocol.looks().get(next.number - 1).unplanned(),
            last,
            computed.changedMembers(),
            Json.tree(computed.findings()));
    Look look = store(content, next.number);
    if (computed.findings().result().finalLook()) {
      trial.state = Trial.State.COMPLETED;
    }
    timetable.update(trial, data);
    return look.number;
  }

  private Look store(LookRecord content, int number) {
    Look look = new Look();
    look.trialId = content.trial();
    look.number = number;
    look.protocolVersion = content.protocolVersion();
    look.dataVersion = content.dataVersion();
    look.body = Json.write(content);
    look.hash = Canonical.sha256(look.body);
    ready.fire(new LookEvents.Ready(look.trialId, number));
    AuditEntry entry =
        audit.append(
            AuditEvent.inTrial(look.trialId, content.recordedBy(), "look.recorded")
                .look(number)
                .newValue(summary(content, look.hash)));
    checkpoints.make(entry.chain());
    look.auditSequence = entry.sequence();
    look.persist();
    return look;
  }

  /** The hash binds the whole look; the rest lets an auditor read the decision in the log. */
  private static ObjectNode summary(LookRecord content, String hash) {
    ObjectNode summary = content.findings().deepCopy();
    return summary
        .retain("cutoff", "events", "alphaSpent", "combined", "boundary", "crossed", "favours")
        .put("hash", hash)
        .put("protocolVersion", content.protocolVersion())
        .put("dataVersion", content.dataVersion())
        .put("snapshotDigest", content.snapshotDigest());
  }
}

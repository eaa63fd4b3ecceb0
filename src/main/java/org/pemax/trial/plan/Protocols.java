package org.pemax.trial.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Actor;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Canonical;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Times;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.BoundaryMethod;
import org.pemax.stats.data.Dataset;
import org.pemax.trial.Members;
import org.pemax.trial.Trial;
import org.pemax.trial.TrialChanged;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataStore;
import org.pemax.trial.data.DataVersion;

/** Drafts, locks and keeps a trial's protocol. */
@ApplicationScoped
@Transactional
public class Protocols {
  /** A version with its author and reason, for unblinded roles. */
  public record Saved(
      int version,
      ProtocolVersion.Kind kind,
      Instant savedAt,
      String savedBy,
      @Nullable String reason,
      String digest,
      Protocol protocol) {}

  private final Trials trials;
  private final Members members;
  private final DataStore store;
  private final AuditLog audit;
  private final Event<TrialChanged> changed;

  Protocols(
      Trials trials,
      Members members,
      DataStore store,
      AuditLog audit,
      Event<TrialChanged> changed) {
    this.trials = trials;
    this.members = members;
    this.store = store;
    this.audit = audit;
    this.changed = changed;
  }

  /** The version in force, or the latest draft. */
  public Optional<ProtocolView> current(String trialId) {
    return ProtocolVersion.latest(trialId)
        .map(saved -> ProtocolView.of(saved, trials.get(trialId)));
  }

  public List<Saved> history(String trialId) {
    return ProtocolVersion.all(trialId).stream()
        .map(
            v ->
                new Saved(
                    v.version, v.kind, v.savedAt, v.savedBy, v.reason, v.digest, v.protocol()))
        .toList();
  }

  /** The history for a reader. A reason can speak of results, so showing one is a sight. */
  public List<Saved> showHistory(Actor to, String trialId) {
    List<Saved> versions = history(trialId);
    if (versions.stream().anyMatch(version -> version.reason() != null)) {
      audit.append(
          AuditEvent.inTrial(trialId, to.username(), "amendments.viewed")
              .detail(Map.of("through", versions.size())));
    }
    return versions;
  }

  /** Saving the same protocol again changes nothing. */
  public ProtocolView saveDraft(Actor by, String trialId, Protocol protocol) {
    Trial trial = trials.forUpdate(trialId);
    if (trial.locked()) {
      throw RefusedException.conflict(
          "The protocol is locked. It can change only by an amendment, with a reason.");
    }
    Optional<ProtocolVersion> before = ProtocolVersion.latest(trialId);
    if (before.isPresent() && before.get().body.equals(Json.write(protocol))) {
      return ProtocolView.of(before.get(), trial);
    }
    ProtocolVersion saved = next(by, trialId, protocol, ProtocolVersion.Kind.DRAFT);
    saved.persist();
    audit.append(
        entry("protocol.saved", saved).oldValue(before.map(Protocols::summary).orElse(null)));
    return ProtocolView.of(saved, trial);
  }

  public ProtocolView lock(Actor by, String trialId) {
    Trial trial = trials.forUpdate(trialId);
    if (trial.locked()) {
      throw RefusedException.conflict("The protocol is already locked.");
    }
    ProtocolVersion draft =
        ProtocolVersion.latest(trialId)
            .orElseThrow(
                () -> RefusedException.conflict("There is no protocol to lock. Save one first."));
    trial.lockedAt = Times.now();
    trial.state = Trial.State.MONITORING;
    putInForce(trialId, draft.protocol());
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "protocol.locked")
            .newValue(summary(draft))
            // Nobody approved these roles, so an auditor should see them in one place.
            .detail(Map.of("members", members.list(trialId))));
    return ProtocolView.of(draft, trial);
  }

  /** Locks only the draft that the statistician has read. */
  public ProtocolView lockAsRead(Actor by, String trialId, int version) {
    trials.forUpdate(trialId);
    if (ProtocolVersion.latest(trialId).filter(draft -> draft.version != version).isPresent()) {
      throw RefusedException.conflict("The draft has changed since you read it. Read it again.");
    }
    return lock(by, trialId);
  }

  /**
   * A change to a locked protocol.
   *
   * @param request the number of the sponsor's request that it carries out
   */
  public record Change(
      Protocol protocol, ProtocolVersion.Kind kind, String reason, @Nullable Integer request) {}

  /** Stores a change that the caller, who holds the trial's row, has found to be allowed. */
  @Transactional(Transactional.TxType.MANDATORY)
  public ProtocolView change(Actor by, Trial trial, Change change) {
    ProtocolVersion before = ProtocolVersion.latest(trial.id).orElseThrow();
    ProtocolVersion saved = next(by, trial.id, change.protocol(), change.kind());
    if (saved.body.equals(before.body)) {
      throw RefusedException.conflict("This is the protocol that is already in force.");
    }
    saved.reason = change.reason();
    saved.persist();
    putInForce(trial.id, change.protocol());
    boolean added = change.kind() == ProtocolVersion.Kind.UNPLANNED_LOOK;
    audit.append(
        entry(added ? "look.added" : "protocol.amended", saved)
            .oldValue(summary(before))
            .detail(change.request() == null ? null : Map.of("request", change.request())));
    return ProtocolView.of(saved, trial);
  }

  private void putInForce(String trialId, Protocol protocol) {
    BadInputException.require(
        protocol.boundaryMethod() != BoundaryMethod.PLAIN,
        "The plain boundary method is too noisy to monitor a trial with. Set boundaryMethod to"
            + " line-sampling; analyze still takes plain, for comparison.");
    Dataset data = store.latest(trialId).members();
    DataVersion.latest(trialId)
        .filter(version -> version.readAs(protocol.layout()))
        .ifPresent(version -> Cutoffs.requireFit(protocol, data, version.completeThrough()));
    changed.fire(new TrialChanged(trialId, data));
  }

  private static ProtocolVersion next(
      Actor by, String trialId, Protocol protocol, ProtocolVersion.Kind kind) {
    ProtocolVersion next = new ProtocolVersion();
    next.trialId = trialId;
    next.version = ProtocolVersion.latest(trialId).map(last -> last.version).orElse(0) + 1;
    next.kind = kind;
    next.body = Json.write(protocol);
    next.digest = Canonical.sha256(next.body);
    next.savedAt = Times.now();
    next.savedBy = by.username();
    return next;
  }

  private static AuditEvent entry(String action, ProtocolVersion saved) {
    return AuditEvent.inTrial(saved.trialId, saved.savedBy, action)
        .newValue(summary(saved))
        .reason(saved.reason);
  }

  private static Map<String, Object> summary(ProtocolVersion saved) {
    return Map.of("version", saved.version, "digest", saved.digest, "protocol", saved.protocol());
  }
}

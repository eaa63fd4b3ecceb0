package org.pemax.look;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Access;
import org.pemax.access.Accounts;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.access.Reauthentication;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Canonical;
import org.pemax.audit.Checkpoints;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.look.record.Recommendation;
import org.pemax.look.record.SignatureRecord;
import org.pemax.platform.Times;
import org.pemax.trial.Reasons;
import org.pemax.trial.Trial;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataStore;

/** Signs looks. A signature is bound to the look's hash, and is superseded, never edited. */
@ApplicationScoped
public class Signatures {
  /** The chair's decision on a look. */
  public record Decision(int look, Recommendation recommendation, String rationale) {
    public Decision {
      rationale = Reasons.required(rationale, "The rationale");
    }
  }

  /** A statement that the signer has reviewed a look. */
  public record Review(int look, @Nullable String comment) {
    public Review {
      comment = Reasons.optional(comment, "The comment");
    }
  }

  private record Statement(
      int look, @Nullable Recommendation recommendation, @Nullable String text) {
    SignatureRecord.Kind kind() {
      return recommendation == null ? SignatureRecord.Kind.REVIEW : SignatureRecord.Kind.DECISION;
    }

    String meaning() {
      return recommendation == null
          ? "I have reviewed look " + look + "."
          : "As chair, I approve the board's recommendation at look %s: %s."
              .formatted(look, Names.of(recommendation));
    }
  }

  private final Trials trials;
  private final Access access;
  private final Accounts accounts;
  private final Reauthentication reauthentication;
  private final Timetable timetable;
  private final DataStore store;
  private final AuditLog audit;
  private final Checkpoints checkpoints;

  Signatures(
      Trials trials,
      Access access,
      Accounts accounts,
      Reauthentication reauthentication,
      Timetable timetable,
      DataStore store,
      AuditLog audit,
      Checkpoints checkpoints) {
    this.trials = trials;
    this.access = access;
    this.accounts = accounts;
    this.reauthentication = reauthentication;
    this.timetable = timetable;
    this.store = store;
    this.audit = audit;
    this.checkpoints = checkpoints;
  }

  /** Supersedes any decision on that look. Call it outside a transaction. */
  public SignatureView decide(
      Actor by, String trialId, Decision decision, @Nullable String password) {
    Statement statement =
        new Statement(decision.look(), decision.recommendation(), decision.rationale());
    return sign(by, trialId, statement, reauthentication.confirm(by, password));
  }

  /** Supersedes the signer's own review of that look. Call it outside a transaction. */
  public SignatureView review(Actor by, String trialId, Review review, @Nullable String password) {
    Statement statement = new Statement(review.look(), null, review.comment());
    return sign(by, trialId, statement, reauthentication.confirm(by, password));
  }

  @Transactional
  SignatureView sign(
      Actor by, String trialId, Statement statement, Reauthentication.Method method) {
    Trial trial = trials.forUpdate(trialId);
    boolean decides = statement.kind() == SignatureRecord.Kind.DECISION;
    access.require(by, decides ? Permission.SIGN_DECISION : Permission.SIGN_REVIEW, trialId);
    Look look = Look.get(trialId, statement.look());
    List<SignatureView> earlier = SignatureView.all(trialId);
    Optional<SignatureView> replaced =
        earlier.stream()
            .filter(view -> view.supersededBy() == null && view.content().look() == look.number)
            .filter(view -> view.content().kind() == statement.kind())
            .filter(view -> decides || view.content().signer().equals(by.username()))
            .findFirst();
    SignatureRecord content =
        new SignatureRecord(
            SignatureRecord.FORMAT,
            trialId,
            earlier.size() + 1,
            look.number,
            look.hash,
            statement.kind(),
            by.username(),
            by.name(),
            access.roleOf(by, trialId).orElseThrow(),
            Times.now(),
            method,
            statement.meaning(),
            statement.recommendation(),
            statement.text(),
            replaced.map(view -> view.content().number()).orElse(null));
    SignatureView signed = new SignatureView(content, keep(content).hash, null);
    if (decides) {
      applyDecisions(trial);
    }
    AuditEntry entry =
        audit.append(
            AuditEvent.inTrial(
                    trialId, by.username(), decides ? "decision.signed" : "review.signed")
                .look(look.number)
                .oldValue(replaced.orElse(null))
                .newValue(signed)
                .detail(
                    Map.of("passwordSetByAdmin", accounts.get(by.username()).passwordSetByAdmin()))
                .reason(statement.text()));
    checkpoints.make(entry.chain());
    return signed;
  }

  private static Signature keep(SignatureRecord content) {
    Signature signature = new Signature();
    signature.trialId = content.trial();
    signature.number = content.number();
    signature.look = content.look();
    signature.body = Json.write(content);
    signature.hash = Canonical.sha256(signature.body);
    signature.persist();
    return signature;
  }

  /** A stop holds until that very decision is superseded. */
  private void applyDecisions(Trial trial) {
    boolean stopped =
        SignatureView.all(trial.id).stream()
            .anyMatch(
                view ->
                    view.supersededBy() == null
                        && view.content().recommendation() == Recommendation.STOP);
    Trial.State state = stopped ? Trial.State.STOPPED : Trial.State.MONITORING;
    if (trial.state != Trial.State.COMPLETED && trial.state != state) {
      trial.state = state;
      timetable.update(trial, store.latest(trial.id).members());
    }
  }
}

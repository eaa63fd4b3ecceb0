package org.pemax.look;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeUnit;
import org.pemax.stats.method.Method;
import org.pemax.stats.method.MethodRequest;
import org.pemax.stats.method.MethodResult;
import org.pemax.stats.method.SupportiveResult;

/** Runs fixed-sample methods on a recorded look's snapshot. The look itself never changes. */
@ApplicationScoped
public class FurtherAnalyses {
  private static final int AT_ONCE = 2;
  private static final int MOST_MEMBERS = 200_000;

  /** Its iteration can take thousands of passes over the members. */
  private static final int MOST_MEMBERS_FOR_MODIFIED_SCORE = 40_000;

  /** A method's result, with what it ran on. All of it is closed material. */
  public record Analysis(
      int look,
      String snapshotDigest,
      MethodRequest request,
      boolean adjustedForRepeatedLooks,
      String caution,
      @JsonUnwrapped MethodResult result) {}

  record Opened(Snapshot snapshot, String digest) {}

  private final Access access;
  private final AuditLog audit;
  private final Looks looks;
  private final Semaphore turns = new Semaphore(AT_ONCE);

  FurtherAnalyses(Access access, AuditLog audit, Looks looks) {
    this.access = access;
    this.audit = audit;
    this.looks = looks;
  }

  /** Call it outside a transaction, so that no connection is held while it computes. */
  public Analysis run(Actor by, String trialId, int number, MethodRequest request) {
    access.require(by, Permission.VIEW_RESULTS, trialId);
    if (!turns.tryAcquire()) {
      throw RefusedException.tooMany(
          "The server is busy with other analyses. Try again in a moment.");
    }
    try {
      Opened opened = open(by, trialId, number, request);
      return new Analysis(
          number,
          opened.digest(),
          request,
          false,
          SupportiveResult.CAUTION,
          request.run(opened.snapshot()));
    } finally {
      turns.release();
    }
  }

  /** That of the times in a request. Refuses with 404 if the look has not run. */
  @Transactional
  public TimeUnit timeUnit(String trialId, int number) {
    return Look.get(trialId, number).protocol().layout().timeUnit();
  }

  /** The sight is recorded first, since even a method's refusal can say something by arm. */
  @Transactional
  Opened open(Actor by, String trialId, int number, MethodRequest request) {
    Look look = Look.get(trialId, number);
    Snapshot snapshot = looks.snapshot(look);
    int most =
        request.method() == Method.MODIFIED_SCORE ? MOST_MEMBERS_FOR_MODIFIED_SCORE : MOST_MEMBERS;
    BadInputException.require(
        snapshot.size() <= most,
        "The server runs %s on up to %s members. Download the snapshot and use pemax test."
            .formatted(Names.of(request.method()), most));
    String digest = look.content().snapshotDigest();
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "look.tested")
            .look(number)
            .detail(Map.of("request", request, "snapshotDigest", digest)));
    return new Opened(snapshot, digest);
  }
}

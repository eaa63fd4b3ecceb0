package org.pemax.report;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.report.document.Document;
import org.pemax.report.document.Section;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.PooledLook;
import org.pemax.report.summary.Unpaired;
import org.pemax.stats.data.Snapshot;
import org.pemax.trial.history.SnapshotText;

/**
 * Makes the reports of recorded looks, for the API and the pages. Call it outside a transaction: a
 * large trial's report takes long, and should hold no connection meanwhile.
 */
@ApplicationScoped
public class Reports {
  private static final int REMEMBERED = 200;

  private final Access access;
  private final AuditLog audit;
  private final StoredLooks stored;

  /** Each report holds a whole snapshot in memory. */
  private final Semaphore room = new Semaphore(2, true);

  /** By a look's hash, which fixes all the looks up to it. The oldest is dropped first. */
  private final Map<String, Unpaired> comparisons = new LinkedHashMap<>();

  Reports(Access access, AuditLog audit, StoredLooks stored) {
    this.access = access;
    this.audit = audit;
    this.stored = stored;
  }

  public Rendered open(Actor by, String trialId, int number, Document.Format format) {
    access.require(by, Permission.VIEW_OPEN_REPORT, trialId);
    StoredLook look = stored.one(trialId, number);
    Document report =
        OpenReport.of(look.trialName(), inTurn(() -> look.pooled(checkedSnapshot(look))));
    return Rendered.of(report, format, trialId + "-look-" + number + "-open");
  }

  /** The sight is on record before the report is handed over. */
  public Rendered closed(
      Actor by, String trialId, int number, Document.Format format, boolean coded) {
    access.require(by, Permission.VIEW_RESULTS, trialId);
    List<StoredLook> looks = stored.through(trialId, number);
    StoredLook look = looks.get(looks.size() - 1);
    ArmNames arms =
        coded
            ? ArmNames.coded(look.protocol(), looks.get(0).record().result())
            : ArmNames.labelled(look.protocol());
    Attestation attestation = stored.attestation(trialId, number);
    Document report =
        inTurn(
            () ->
                ClosedReport.of(
                    look.trialName(), closedLook(looks, arms, true), attestation.sections(coded)));
    Rendered rendered =
        Rendered.of(
            report, format, trialId + "-look-" + number + (coded ? "-closed-coded" : "-closed"));
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "report.viewed")
            .look(number)
            .detail(Map.of("report", "closed", "format", Names.of(format), "codedArms", coded)));
    return rendered;
  }

  /** What the open report is made from, for a page. */
  public PooledLook pooled(Actor by, String trialId, int number) {
    access.require(by, Permission.VIEW_OPEN_REPORT, trialId);
    StoredLook look = stored.one(trialId, number);
    return inTurn(() -> look.pooled(checkedSnapshot(look)));
  }

  /** What a look's page is made from. It lacks the slow comparison with the unpaired analysis. */
  public record OnScreen(ClosedLook look, List<Section> attestation) {}

  /** The sight is on record before anything is handed over. */
  public OnScreen onScreen(Actor by, String trialId, int number) {
    access.require(by, Permission.VIEW_RESULTS, trialId);
    List<StoredLook> looks = stored.through(trialId, number);
    ArmNames arms = ArmNames.labelled(looks.get(looks.size() - 1).protocol());
    OnScreen shown =
        new OnScreen(
            inTurn(() -> closedLook(looks, arms, false)),
            stored.attestation(trialId, number).sections(false));
    audit.append(AuditEvent.inTrial(trialId, by.username(), "look.viewed").look(number));
    return shown;
  }

  private ClosedLook closedLook(List<StoredLook> looks, ArmNames arms, boolean compared) {
    StoredLook look = looks.get(looks.size() - 1);
    Snapshot snapshot = checkedSnapshot(look);
    return new ClosedLook(
        look.pooled(snapshot),
        looks.stream().map(one -> one.record().typedFindings()).toList(),
        snapshot,
        compared && look.protocol().paired() ? unpaired(looks, snapshot) : null,
        arms);
  }

  private Unpaired unpaired(List<StoredLook> looks, Snapshot latest) {
    StoredLook last = looks.get(looks.size() - 1);
    synchronized (comparisons) {
      Unpaired known = comparisons.get(last.hash());
      if (known != null) {
        return known;
      }
    }
    Function<StoredLook, Snapshot> snapshot =
        look ->
            look.record().dataVersion() == last.record().dataVersion()
                ? look.cut(latest.data())
                : checkedSnapshot(look);
    Unpaired unpaired =
        Unpaired.of(
            looks.stream()
                .map(
                    look ->
                        new Unpaired.Source(
                            look.protocol(), look.record().result(), () -> snapshot.apply(look)))
                .toList());
    synchronized (comparisons) {
      comparisons.put(last.hash(), unpaired);
      if (comparisons.size() > REMEMBERED) {
        comparisons.remove(comparisons.keySet().iterator().next());
      }
    }
    return unpaired;
  }

  private Snapshot checkedSnapshot(StoredLook look) {
    Snapshot snapshot = look.cut(stored.data(look));
    if (!SnapshotText.digest(snapshot).equals(look.record().snapshotDigest())) {
      throw RefusedException.conflict(
          "The stored data no longer give the snapshot that the look recorded, so no report is"
              + " made. Ask an auditor to verify the trial's audit trail.");
    }
    return snapshot;
  }

  private <T> T inTurn(Supplier<T> work) {
    room.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      room.release();
    }
  }
}

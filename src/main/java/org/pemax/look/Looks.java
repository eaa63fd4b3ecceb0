package org.pemax.look;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.analysis.FileAnalysis;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.LookResult;
import org.pemax.ingest.MemberCsv;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.trial.data.DataStore;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.data.Download;

/** Shows recorded looks to unblinded roles. Every sight is an audit entry. */
@ApplicationScoped
@Transactional
public class Looks {
  /**
   * A trial's looks.
   *
   * @param correlation as estimated, before any repair; null where a statistic was left out
   */
  public record All(List<LookView> looks, List<List<@Nullable Double>> correlation) {}

  private final Access access;
  private final AuditLog audit;
  private final DataStore store;

  Looks(Access access, AuditLog audit, DataStore store) {
    this.access = access;
    this.audit = audit;
    this.store = store;
  }

  public All all(Actor by, String trialId) {
    access.require(by, Permission.VIEW_RESULTS, trialId);
    List<SignatureView> signatures = SignatureView.all(trialId);
    List<LookView> looks =
        Look.all(trialId).stream().map(look -> LookView.of(look, signatures)).toList();
    List<LookResult> results = looks.stream().map(look -> look.content().result()).toList();
    if (!looks.isEmpty()) {
      audit.append(
          AuditEvent.inTrial(trialId, by.username(), "looks.viewed")
              .detail(Map.of("through", looks.size())));
    }
    return new All(looks, JointMatrix.recorded(results).asEstimated());
  }

  public LookView one(Actor by, String trialId, int number) {
    access.require(by, Permission.VIEW_RESULTS, trialId);
    LookView look = LookView.of(Look.get(trialId, number), SignatureView.all(trialId));
    audit.append(AuditEvent.inTrial(trialId, by.username(), "look.viewed").look(number));
    return look;
  }

  /** What the look saw, for building reports. It checks no access and records no sight. */
  public Snapshot snapshot(Look look) {
    Dataset data = store.asOf(DataVersion.get(look.trialId, look.dataVersion)).members();
    return FileAnalysis.snapshot(look.protocol(), data, look.content().result().cutoff());
  }

  public Download downloadSnapshot(Actor by, String trialId, int number) {
    access.require(by, Permission.DOWNLOAD_DATA, trialId);
    Look look = Look.get(trialId, number);
    Snapshot snapshot = snapshot(look);
    DataLayout layout = look.protocol().layout();
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "snapshot.downloaded")
            .look(number)
            .detail(Map.of("snapshotDigest", look.content().snapshotDigest())));
    return new Download(
        trialId + "-look-" + number + ".csv",
        out -> MemberCsv.write(snapshot.data(), () -> snapshot.members().iterator(), layout, out));
  }
}

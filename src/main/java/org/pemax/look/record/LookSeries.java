package org.pemax.look.record;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.FileAnalysis;
import org.pemax.analysis.LookFindings;
import org.pemax.analysis.LookSequence;
import org.pemax.engine.LookResult;
import org.pemax.input.BadInputException;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.trial.history.SnapshotChanges;
import org.pemax.trial.history.SnapshotText;

/**
 * A trial's looks in order, each on the data version that it saw. The server and replay share it,
 * and it needs no storage.
 */
public final class LookSeries {
  /** The parts of a {@link LookRecord} that are computed. */
  public record Computed(LookFindings findings, String snapshotDigest, int changedMembers) {}

  private LookSequence sequence = new LookSequence();
  private @Nullable Snapshot previous;

  /** Appends a recorded look as it stands. Refuses data other than the look saw. */
  public void recall(LookRecord look, Protocol protocol, Dataset data) {
    LookResult result = look.result();
    Snapshot snapshot = FileAnalysis.snapshot(protocol, data, result.cutoff());
    BadInputException.require(
        SnapshotText.digest(snapshot).equals(look.snapshotDigest()),
        "The data of look " + result.look() + " no longer give the snapshot that it recorded.");
    sequence.recall(protocol, result, snapshot);
    previous = snapshot;
  }

  /** Computes and appends the next look. */
  public Computed run(Protocol protocol, Dataset data, Schedule.Cut cut) {
    Snapshot snapshot = FileAnalysis.snapshot(protocol, data, cut.cutoff());
    // A cut determines every earlier one, so the previous cut-off stands for them all.
    int changed =
        previous == null || previous.data() == data
            ? 0
            : SnapshotChanges.count(
                previous, FileAnalysis.snapshot(protocol, data, previous.cutoff()));
    LookFindings findings = sequence.run(protocol, snapshot, cut.last());
    previous = snapshot;
    return new Computed(findings, SnapshotText.digest(snapshot), changed);
  }

  /** See {@link LookSequence#disguiseCrossing}. Call it straight after {@link #run}. */
  public void disguiseCrossing(Protocol protocol, Computed latest) {
    sequence.disguiseCrossing(protocol, Objects.requireNonNull(previous), latest.findings());
  }

  /** The same looks, to go on from without changing these. */
  public LookSeries copy() {
    LookSeries copy = new LookSeries();
    copy.sequence = sequence.copy();
    copy.previous = previous;
    return copy;
  }
}

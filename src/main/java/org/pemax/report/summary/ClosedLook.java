package org.pemax.report.summary;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.LookFindings;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeUnit;

/**
 * All that a closed report knows: one look, and nothing that came after it.
 *
 * @param history the findings of all looks up to and including this one
 * @param unpaired null if the protocol itself ignores the pairing, or the comparison is not shown
 */
public record ClosedLook(
    PooledLook pooled,
    List<LookFindings> history,
    Snapshot snapshot,
    @Nullable Unpaired unpaired,
    ArmNames arms) {

  public Protocol protocol() {
    return pooled.protocol();
  }

  public LookFindings findings() {
    return history.get(history.size() - 1);
  }

  public LookResult result() {
    return findings().result();
  }

  public List<LookResult> results() {
    return history.stream().map(LookFindings::result).toList();
  }

  public TimeUnit unit() {
    return protocol().layout().timeUnit();
  }

  public Optional<LookResult> firstCrossing() {
    return results().stream().filter(LookResult::crossed).findFirst();
  }

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return result().toString();
  }
}

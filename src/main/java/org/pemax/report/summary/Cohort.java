package org.pemax.report.summary;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pemax.stats.data.Snapshot;

/**
 * The size and follow-up of some members.
 *
 * @param followUp the time from entry to the event, last contact or cut-off
 */
public record Cohort(int events, Spread followUp, Spread eventFreeFollowUp) {
  public static Cohort of(Snapshot snapshot, IntPredicate included) {
    Spread all = times(snapshot, included);
    Spread eventFree = times(snapshot, included.and(member -> !snapshot.event(member)));
    return new Cohort(all.count() - eventFree.count(), all, eventFree);
  }

  public int members() {
    return followUp.count();
  }

  private static Spread times(Snapshot snapshot, IntPredicate included) {
    return Spread.of(
        IntStream.range(0, snapshot.size()).filter(included).mapToDouble(snapshot::time));
  }
}

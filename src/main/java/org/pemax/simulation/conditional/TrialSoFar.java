package org.pemax.simulation.conditional;

import java.util.Arrays;
import java.util.Objects;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;

/**
 * A snapshot's members by unit, with the units numbered afresh. Nothing that the data hold beyond
 * the cut-off gets in, so a replay from the snapshot alone gives the same bits.
 */
final class TrialSoFar {
  /** Rounding allowed between a member's time and the cut-off, as a share of the longest time. */
  private static final double ROUNDING = 1e-6;

  /** Keeps a time that is on a visit from being rounded to the visit before. */
  private static final double ON_THE_VISIT = 1e-9;

  final CalendarTime cutoff;
  final Dataset.Columns members;

  /** Which members are free of the event and still in follow-up. */
  final boolean[] followed;

  final int units;
  private final TimeScale scale;
  private final double visitEvery;

  /**
   * A member last seen within {@code visitEvery} (0 with no visits) of the cut-off is in follow-up.
   */
  TrialSoFar(Snapshot snapshot, TimeScale scale, double visitEvery) {
    this.visitEvery = visitEvery;
    this.scale = scale;
    cutoff = Objects.requireNonNull(snapshot.cutoff());
    int size = snapshot.size();
    members = columns(size);
    followed = new boolean[size];
    long[] byRow = new long[size];
    Arrays.setAll(byRow, member -> (long) snapshot.row(member) << 32 | member);
    Arrays.sort(byRow);
    double slack = size == 0 ? 0 : visitEvery + ROUNDING * snapshot.time(size - 1);
    int count = 0;
    for (int i = 0; i < size; i++) {
      int member = (int) byRow[i];
      count += i == 0 || snapshot.unit(member) != snapshot.unit((int) byRow[i - 1]) ? 1 : 0;
      double entry = Objects.requireNonNull(snapshot.data().entry(snapshot.row(member))).value();
      members.unit()[i] = count - 1;
      members.treated()[i] = snapshot.treated(member);
      members.entry()[i] = entry;
      members.time()[i] = snapshot.time(member);
      members.event()[i] = snapshot.event(member);
      double elapsed = cutoff.value() - entry;
      double possible = cutoff.dated() ? scale.followUp(elapsed) : elapsed;
      followed[i] = !snapshot.event(member) && snapshot.time(member) >= possible - slack;
    }
    units = count;
  }

  int size() {
    return followed.length;
  }

  /** The members without an event that are still in follow-up, or else those that are not. */
  int eventFree(boolean inFollowUp) {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += !members.event()[i] && followed[i] == inFollowUp ? 1 : 0;
    }
    return count;
  }

  /** With visits, an event fell between two of them, and a member is known free only at one. */
  double timeAtRisk(int member) {
    double time = members.time()[member];
    if (visitEvery == 0) {
      return time;
    }
    return members.event()[member]
        ? Math.max(0, time - visitEvery / 2)
        : Math.floor(time / visitEvery + ON_THE_VISIT) * visitEvery;
  }

  /** Calendar steps in one unit of time: days for dates, and 1 for numbers. */
  double calendarSteps() {
    return cutoff.dated() ? scale.unit().days() : 1;
  }

  Dataset dataset(Dataset.Columns columns) {
    return Dataset.unnamed(
        columns, cutoff.dated() ? Dataset.Entries.DATES : Dataset.Entries.NUMBERS);
  }

  /** A copy, cut or padded to this many members. */
  static Dataset.Columns resized(Dataset.Columns columns, int size) {
    return new Dataset.Columns(
        Arrays.copyOf(columns.unit(), size),
        Arrays.copyOf(columns.treated(), size),
        Arrays.copyOf(columns.entry(), size),
        Arrays.copyOf(columns.time(), size),
        Arrays.copyOf(columns.event(), size));
  }

  private static Dataset.Columns columns(int size) {
    return new Dataset.Columns(
        new int[size], new boolean[size], new double[size], new double[size], new boolean[size]);
  }
}

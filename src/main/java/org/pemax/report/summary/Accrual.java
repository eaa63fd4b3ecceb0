package org.pemax.report.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;

/**
 * Pooled running totals from the first entry to the cut-off, at a bounded number of times.
 *
 * @param counts in order; never empty
 * @param followedToCutoff members without an event whose follow-up reaches the cut-off
 * @param shortfall for the others without an event, the time from last contact to the cut-off
 */
public record Accrual(
    List<Count> counts,
    CalendarTime lastEntry,
    @Nullable CalendarTime lastEvent,
    int followedToCutoff,
    Spread shortfall) {
  private static final int STEPS = 300;

  /** Over a shorter time, steps of whole units would make the curve coarse. */
  private static final int SPAN_FOR_WHOLE_UNITS = 60;

  /** The totals up to and including a time. */
  public record Count(CalendarTime at, int members, int events) {}

  /** Null if no member has entered, or the data give no entries. */
  public static @Nullable Accrual of(Snapshot snapshot, TimeScale scale) {
    CalendarTime cutoff = snapshot.cutoff();
    if (cutoff == null || snapshot.size() == 0) {
      return null;
    }
    boolean dated = cutoff.dated();
    double[] entries = new double[snapshot.size()];
    DoubleStream.Builder happened = DoubleStream.builder();
    DoubleStream.Builder gaps = DoubleStream.builder();
    for (int member = 0; member < entries.length; member++) {
      double entry = Objects.requireNonNull(snapshot.data().entry(snapshot.row(member))).value();
      double time = snapshot.time(member);
      double elapsed = cutoff.value() - entry;
      double gap = (dated ? scale.followUp(elapsed) : elapsed) - time;
      entries[member] = entry;
      if (snapshot.event(member)) {
        happened.add(Math.min(cutoff.value(), entry + (dated ? scale.daysToCover(time) : time)));
      } else if (gap > snapshot.table().tolerance() + Math.ulp(cutoff.value())) {
        gaps.add(gap);
      }
    }
    Arrays.sort(entries);
    double[] events = happened.build().sorted().toArray();
    Spread shortfall = Spread.of(gaps.build());
    return new Accrual(
        counts(entries, events, cutoff),
        new CalendarTime(entries[entries.length - 1], dated),
        events.length == 0 ? null : new CalendarTime(events[events.length - 1], dated),
        entries.length - events.length - shortfall.count(),
        shortfall);
  }

  public CalendarTime firstEntry() {
    return counts.get(0).at();
  }

  private static List<Count> counts(double[] entries, double[] events, CalendarTime cutoff) {
    List<Count> counts = new ArrayList<>();
    int entered = 0;
    int happened = 0;
    boolean roundable = cutoff.value() - entries[0] >= SPAN_FOR_WHOLE_UNITS;
    for (int step = 0; step <= STEPS; step++) {
      double time =
          step == STEPS
              ? cutoff.value()
              : entries[0] + (cutoff.value() - entries[0]) * step / STEPS;
      boolean whole = cutoff.dated() || (roundable && step > 0 && step < STEPS);
      CalendarTime at =
          new CalendarTime(whole ? Math.max(entries[0], Math.floor(time)) : time, cutoff.dated());
      while (entered < entries.length && entries[entered] <= at.value()) {
        entered++;
      }
      while (happened < events.length && events[happened] <= at.value()) {
        happened++;
      }
      counts.add(new Count(at, entered, happened));
    }
    return counts.stream().distinct().toList();
  }
}

package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import org.pemax.protocol.Schedule;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;

/** One simulated trial, followed to the end, and what each of its looks would see. */
public final class SimulatedTrial {
  private final Design design;
  private final TimeScale scale;
  private final CalendarTime start;
  private final Dataset.Columns columns;
  private final boolean delayed;

  /** From entry until a member's outcome is known: its time, plus any delay in reporting. */
  private final double[] untilKnown;

  private final Dataset reports;
  private final long boundarySeed;

  /**
   * A look that this trial reaches if it does not stop before.
   *
   * @param look its place in the protocol, from 0
   * @param time since accrual started, in the trial's unit
   */
  public record Stage(
      int look, CalendarTime cutoff, boolean last, double time, int pairs, int events) {}

  /** {@code delays} is empty if events are known at once. */
  SimulatedTrial(Design design, Dataset.Columns columns, double[] delays, long boundarySeed) {
    this.design = design;
    this.columns = columns;
    this.boundarySeed = boundarySeed;
    scale = design.protocol().layout().scale();
    start = design.start();
    delayed = delays.length > 0;
    untilKnown = delayed ? columns.time().clone() : columns.time();
    for (int row = 0; delayed && row < untilKnown.length; row++) {
      untilKnown[row] += columns.event()[row] ? delays[row] : 0;
    }
    reports = dataset(untilKnown, columns.event());
  }

  /** The looks whose trigger is met. An event count is reached when that report arrives. */
  public List<Stage> stages() {
    List<Stage> stages = new ArrayList<>();
    for (Schedule.Cut cut : new Schedule(design.protocol(), reports).cuts()) {
      CalendarTime cutoff = cut.cutoff() == null ? start : cut.cutoff();
      stages.add(stage(cut.last() ? design.looks() - 1 : stages.size(), cutoff, cut.last()));
    }
    return stages;
  }

  /** A member whose event is not yet reported is censored at the visit before it. */
  public Snapshot snapshot(CalendarTime cutoff) {
    if (!delayed) {
      return Snapshot.cut(reports, cutoff, scale);
    }
    Double visitEvery = design.scenario().visitEvery();
    double[] times = columns.time().clone();
    boolean[] events = columns.event().clone();
    for (int row = 0; row < times.length; row++) {
      if (events[row] && !within(row, untilKnown[row], cutoff) && within(row, times[row], cutoff)) {
        events[row] = false;
        times[row] = visitEvery == null ? times[row] : Math.max(0, times[row] - visitEvery);
      }
    }
    return Snapshot.cut(dataset(times, events), cutoff, scale);
  }

  /** A new one for each trial, so that the errors of its boundaries average out. */
  long boundarySeed() {
    return boundarySeed;
  }

  private Stage stage(int look, CalendarTime cutoff, boolean last) {
    int pairs = 0;
    int events = 0;
    int[] units = columns.unit();
    for (int row = 0; row < units.length; row++) {
      boolean first = row == 0 || units[row] != units[row - 1];
      pairs += first && columns.entry()[row] <= cutoff.value() ? 1 : 0;
      events += columns.event()[row] && within(row, untilKnown[row], cutoff) ? 1 : 0;
    }
    double elapsed = Math.max(0, cutoff.value() - start.value());
    double time = start.dated() ? elapsed / scale.unit().days() : elapsed;
    return new Stage(look, cutoff, last, time, pairs, events);
  }

  private boolean within(int row, double time, CalendarTime cutoff) {
    return columns.entry()[row] + (start.dated() ? scale.daysToCover(time) : time)
        <= cutoff.value();
  }

  private Dataset dataset(double[] times, boolean[] events) {
    return Dataset.unnamed(
        new Dataset.Columns(columns.unit(), columns.treated(), columns.entry(), times, events),
        start.dated() ? Dataset.Entries.DATES : Dataset.Entries.NUMBERS);
  }
}

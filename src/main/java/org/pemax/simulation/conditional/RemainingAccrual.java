package org.pemax.simulation.conditional;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.pemax.protocol.Scenario;
import org.pemax.stats.data.CalendarTime;

/**
 * The units still to enter, uniformly over a time that starts at the cut-off.
 *
 * @param duration in the trial's unit
 */
record RemainingAccrual(int units, double duration) {
  /**
   * Accrual that is overdue counts as closed after this share of its planned time with no entry.
   */
  private static final double QUIET_SHARE = 0.1;

  /** The rest of the planned units at the planned rate, which needs no catching up. */
  static RemainingAccrual of(Scenario design, TrialSoFar trial) {
    double planned = design.accrual().duration();
    int left = Math.max(0, design.pairs() - trial.units);
    return left == 0 || closed(design, trial)
        ? new RemainingAccrual(0, 0)
        : new RemainingAccrual(left, planned * left / design.pairs());
  }

  private static boolean closed(Scenario design, TrialSoFar trial) {
    DoubleSummaryStatistics entries = Arrays.stream(trial.members.entry()).summaryStatistics();
    CalendarTime start = design.accrual().start();
    double first =
        start != null && start.dated() == trial.cutoff.dated() ? start.value() : entries.getMin();
    double planned = design.accrual().duration() * trial.calendarSteps();
    double now = trial.cutoff.value();
    return trial.size() > 0
        && now >= first + planned
        && now - entries.getMax() >= QUIET_SHARE * planned;
  }
}

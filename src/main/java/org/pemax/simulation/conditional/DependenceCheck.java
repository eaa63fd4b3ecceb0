package org.pemax.simulation.conditional;

import java.util.OptionalDouble;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * Holds the design's dependence against the data, by the Clayton likelihood with each arm's
 * Nelson-Aalen hazard as its margin. Conditional power would be far off under a wrong dependence.
 */
final class DependenceCheck {
  private static final double STEP = 0.05;

  /** Up to a tau of 0.9, where no Nelson-Aalen hazard overflows the exponential. */
  private static final int STEPS = 18;

  /** Half the upper 1% point of chi-square with one degree of freedom. */
  private static final double CLEAR_GAIN = 3.32;

  private static final double LEAST_GAP = 0.125;

  private final Snapshot snapshot;
  private final double[] hazards;

  DependenceCheck(Snapshot snapshot) {
    this.snapshot = snapshot;
    RiskTable table = snapshot.table();
    hazards = new double[snapshot.size()];
    for (Arm arm : Arm.values()) {
      double cumulative = 0;
      int slot = -1;
      for (int member = 0; member < hazards.length; member++) {
        if (snapshot.slot(member) != slot) {
          slot = snapshot.slot(member);
          cumulative += table.hazard(arm, slot);
        }
        if (Arm.of(snapshot.treated(member)) == arm) {
          hazards[member] = cumulative - (snapshot.event(member) ? table.hazard(arm, slot) / 2 : 0);
        }
      }
    }
  }

  /** The Kendall's tau that the data point to, if it is clearly not the planned one. */
  OptionalDouble against(double plannedTau) {
    double planned = Math.min(plannedTau, STEPS * STEP);
    double best = planned;
    double highest = logLikelihood(planned) + CLEAR_GAIN;
    for (int step = 0; step <= STEPS; step++) {
      double here = logLikelihood(step * STEP);
      if (here > highest) {
        highest = here;
        best = step * STEP;
      }
    }
    return Math.abs(best - planned) > LEAST_GAP ? OptionalDouble.of(best) : OptionalDouble.empty();
  }

  private double logLikelihood(double tau) {
    double theta = Math.max(1e-9, 2 * tau / (1 - tau));
    double[] exposure = new double[snapshot.units().size()];
    int[] events = new int[exposure.length];
    double sum = 0;
    for (int member = 0; member < hazards.length; member++) {
      int unit = snapshot.unit(member);
      exposure[unit] += StrictMath.expm1(theta * hazards[member]);
      if (snapshot.event(member)) {
        sum += theta * hazards[member] + StrictMath.log1p(theta * events[unit]);
        events[unit]++;
      }
    }
    for (int unit = 0; unit < exposure.length; unit++) {
      sum -= (1 / theta + events[unit]) * StrictMath.log1p(exposure[unit]);
    }
    return sum;
  }
}

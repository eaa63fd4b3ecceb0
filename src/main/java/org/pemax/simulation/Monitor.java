package org.pemax.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.AlphaStep;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.LookEngine;
import org.pemax.engine.Measurement;
import org.pemax.simulation.SimulatedTrial.Stage;
import org.pemax.stats.boundary.LazyBoundaries;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Snapshot;

/**
 * Follows one trial by one method until it stops. These are the steps of {@link LookEngine#run},
 * except that a boundary is worked out only as far as the outcome needs.
 */
final class Monitor {
  private final Method method;
  private final LazyBoundaries boundaries;
  private double spent;
  private Outcome outcome = new Outcome(null, null, 0, false);

  /**
   * How the trial stands.
   *
   * @param stage the latest look; null before the first
   * @param favours the direction of a crossing; null without one
   * @param driver the method's statistic with the largest term in a crossing
   * @param stopped whether it has crossed, or had its final look
   */
  record Outcome(@Nullable Stage stage, @Nullable Arm favours, int driver, boolean stopped) {
    boolean crossed() {
      return favours != null;
    }
  }

  Monitor(Method method, long seed) {
    this.method = method;
    boundaries = new LazyBoundaries(method.rule(), method.count(), seed);
  }

  Outcome outcome() {
    return outcome;
  }

  /** The measurement and matrix are those of all the statistics of the method's protocol. */
  void look(Stage stage, Snapshot snapshot, Measurement measurement, JointMatrix matrix) {
    double[] z =
        Arrays.copyOfRange(measurement.z(), method.first(), method.first() + method.count());
    double combined = method.rule().combine(z);
    AlphaStep step = AlphaStep.at(method.protocol(), snapshot, stage.last(), spent);
    if (Double.isNaN(combined)) {
      step = step.carriedForward(spent);
    }
    spent = step.cumulative();
    boolean whole = method.count() == method.protocol().statistics().size();
    JointMatrix own = whole ? matrix : matrix.of(method.first());
    boundaries.add(own.values(), own.usable(), step.spent());
    if (boundaries.crosses(combined)) {
      Arm favours =
          whole
              ? LookEngine.direction(method.protocol(), z)
              : Arm.of(method.rule().sides() == 1 || z[0] > 0);
      outcome = new Outcome(stage, favours, driver(z), true);
    } else {
      boolean allSpent = spent >= method.protocol().alpha();
      outcome = new Outcome(stage, null, 0, stage.last() || allSpent);
    }
  }

  private int driver(double[] z) {
    int driver = 0;
    double largest = Double.NEGATIVE_INFINITY;
    for (int s = 0; s < z.length; s++) {
      double[] alone = new double[z.length];
      Arrays.fill(alone, Double.NaN);
      alone[s] = z[s];
      double term = method.rule().combine(alone);
      if (term > largest) {
        largest = term;
        driver = s;
      }
    }
    return driver;
  }
}

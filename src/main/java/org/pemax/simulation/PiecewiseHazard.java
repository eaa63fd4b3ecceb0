package org.pemax.simulation;

import java.util.List;
import org.pemax.protocol.Hazards;
import org.pemax.stats.data.Arm;

/** One arm's cumulative hazard, and its inverse. */
public final class PiecewiseHazard {
  private final double[] starts;
  private final double[] rates;
  private final double[] cumulativeAtStart;

  public PiecewiseHazard(Hazards hazards, Arm arm) {
    List<Double> changePoints = hazards.changePoints();
    rates = hazards.rates(arm).stream().mapToDouble(Double::doubleValue).toArray();
    starts = new double[rates.length];
    cumulativeAtStart = new double[rates.length];
    for (int i = 1; i < rates.length; i++) {
      starts[i] = changePoints.get(i - 1);
      cumulativeAtStart[i] = cumulativeAtStart[i - 1] + rates[i - 1] * (starts[i] - starts[i - 1]);
    }
  }

  public double cumulative(double time) {
    int piece = lastBelow(starts, time);
    return cumulativeAtStart[piece] + rates[piece] * (time - starts[piece]);
  }

  /** When the cumulative hazard reaches this amount; positive infinity if it never does. */
  public double timeAt(double cumulative) {
    int piece = lastBelow(cumulativeAtStart, cumulative);
    double rest = cumulative - cumulativeAtStart[piece];
    return rest > 0 ? starts[piece] + rest / rates[piece] : starts[piece];
  }

  private static int lastBelow(double[] ascending, double value) {
    int piece = 0;
    while (piece + 1 < ascending.length && ascending[piece + 1] < value) {
      piece++;
    }
    return piece;
  }
}

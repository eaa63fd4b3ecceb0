package org.pemax.stats.boundary;

import java.util.Arrays;
import org.pemax.stats.Normal;

/**
 * The intervals that one face's lines leave. They are kept as the normal tails at their two ends,
 * so that trying a boundary costs one more tail in all.
 */
final class Intervals {
  private final double deviation;
  private final boolean weighted;
  private double[] fromTails = new double[0];
  private double[] toTails = new double[0];
  private double[] weights = new double[0];
  private int count;

  Intervals(double deviation, boolean weighted) {
    this.deviation = deviation;
    this.weighted = weighted;
  }

  void reserve(int more) {
    fromTails = Arrays.copyOf(fromTails, count + more);
    toTails = Arrays.copyOf(toTails, count + more);
    if (weighted) {
      weights = Arrays.copyOf(weights, count + more);
    }
  }

  /** Each interval reaches down and up, in standard deviations, from the face's drawn value. */
  void add(double[] drawn, double[] down, double[] up, double[] logWeights) {
    double scale = 1 / deviation;
    for (int i = 0; i < drawn.length; i++) {
      if (up[i] > -down[i]) {
        fromTails[count] = Normal.fastUpperTail(drawn[i] * scale - down[i]);
        toTails[count] = Normal.fastUpperTail(drawn[i] * scale + up[i]);
        if (weighted) {
          weights[count] = StrictMath.exp(logWeights[i]);
        }
        count++;
      }
    }
  }

  /** The sum over the intervals of the probability that lies in them at or above the boundary. */
  double massAbove(double boundary) {
    double tail = Normal.fastUpperTail(boundary / deviation);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double mass = Math.max(0, Math.min(tail, fromTails[i]) - toTails[i]);
      sum += weighted ? weights[i] * mass : mass;
    }
    return sum;
  }
}

package org.pemax.stats.boundary;

import java.util.Arrays;
import org.pemax.stats.Normal;

/**
 * The intervals that one face's lines leave. They are kept as the normal tails at their two ends,
 * so that trying a boundary costs one more tail in all.
 */
final class Intervals {
  private final double deviation;
  private double[] tails = new double[0];
  private int used;

  Intervals(double deviation) {
    this.deviation = deviation;
  }

  void reserve(int more) {
    tails = Arrays.copyOf(tails, used + 2 * more);
  }

  /** Each interval reaches down and up, in standard deviations, from the face's drawn value. */
  void add(double[] drawn, double[] down, double[] up) {
    double scale = 1 / deviation;
    for (int i = 0; i < drawn.length; i++) {
      if (up[i] > -down[i]) {
        tails[used++] = Normal.fastUpperTail(drawn[i] * scale - down[i]);
        tails[used++] = Normal.fastUpperTail(drawn[i] * scale + up[i]);
      }
    }
  }

  /** The sum over the intervals of the probability that lies in them at or above the boundary. */
  double massAbove(double boundary) {
    double tail = Normal.fastUpperTail(boundary / deviation);
    double sum = 0;
    for (int i = 0; i < used; i += 2) {
      sum += Math.max(0, Math.min(tail, tails[i]) - tails[i + 1]);
    }
    return sum;
  }
}

package org.pemax.stats;

/**
 * The standard normal distribution, with full relative accuracy down to a tail of 1e-300.
 *
 * <p>The libraries' versions call {@code Math.exp}, whose last bit may differ between platforms.
 * This one uses a table made with {@code StrictMath}, and a Taylor series about the nearest node.
 */
public final class Normal {
  private static final int NODES_PER_UNIT = 64;
  private static final double STEP = 1.0 / NODES_PER_UNIT;

  /** The tail is 0 in double precision from here on. */
  private static final int END = 39;

  private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);
  private static final double[] DENSITY = new double[END * NODES_PER_UNIT + 1];
  private static final double[] TAIL = new double[DENSITY.length];

  static {
    // Summing inwards adds only positive terms; Kahan's correction keeps the last digits.
    double lost = 0;
    for (int node = TAIL.length - 2; node >= 0; node--) {
      DENSITY[node] = density(node * STEP);
      double slice = area(node, STEP) - lost;
      TAIL[node] = TAIL[node + 1] + slice;
      lost = (TAIL[node] - TAIL[node + 1]) - slice;
    }
    TAIL[0] = 0.5;
  }

  private Normal() {}

  public static double density(double x) {
    return PEAK * StrictMath.exp(-x * x / 2);
  }

  /** P(Z > x). */
  public static double upperTail(double x) {
    if (x < 0) {
      return 1 - upperTail(-x);
    }
    if (x >= END) {
      return 0;
    }
    int node = (int) (x * NODES_PER_UNIT + 0.5);
    return TAIL[node] - area(node, x - node * STEP);
  }

  /** P(Z > x) for inner loops: the relative error is under 1e-9 up to 8, and 1e-5 beyond. */
  public static double fastUpperTail(double x) {
    double size = Math.abs(x);
    double tail = 0;
    if (size < END) {
      int node = (int) (size * NODES_PER_UNIT + 0.5);
      double h = size - node * STEP;
      double u = node * STEP * h;
      double v = h * h;
      double even =
          1 + (u * u - v) * (1.0 / 6) + (u * u * (u * u - 6 * v) + 3 * v * v) * (1.0 / 120);
      double odd = u * (0.5 + (u * u - 3 * v) * (1.0 / 24));
      tail = TAIL[node] - DENSITY[node] * (h * (even - odd));
    }
    return x < 0 ? 1 - tail : tail;
  }

  /** The x with P(Z > x) = p; infinite at 0 and 1. */
  public static double upperQuantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("Not a probability: " + p);
    }
    if (p > 0.5) {
      return -upperQuantile(1 - p);
    }
    if (p == 0) {
      return Double.POSITIVE_INFINITY;
    }
    int node = lastNodeWithTailAtLeast(p);
    double wanted = (TAIL[node] - p) / DENSITY[node];
    double h = wanted;
    // Halley's method triples the digits at each step.
    for (int step = 0; step < 5; step++) {
      double newton = (wanted - series(node, h)) * StrictMath.exp(h * (node * STEP + h / 2));
      h += newton / (1 - (node * STEP + h) * newton / 2);
      if (Math.abs(newton) < 1e-7) {
        break;
      }
    }
    return node * STEP + h;
  }

  /** The x with P(Z <= x) = p. */
  public static double quantile(double p) {
    return 0 - upperQuantile(p);
  }

  private static int lastNodeWithTailAtLeast(double p) {
    int low = 0;
    int high = TAIL.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (TAIL[middle] >= p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The probability between a node and the point h beyond it. */
  private static double area(int node, double h) {
    return DENSITY[node] * series(node, h);
  }

  /** The integral of exp(-x t - t^2 / 2) from 0 to h, where x is the node. */
  private static double series(int node, double h) {
    double xh = node * STEP * h;
    double before = 0;
    double term = 1;
    double sum = 0;
    for (int n = 1; Math.abs(term) + Math.abs(before) > 1e-17; n++) {
      double next = -(xh * term + h * h * before) / n;
      before = term;
      term = next;
      sum += term / (n + 1);
    }
    return h + h * sum;
  }
}

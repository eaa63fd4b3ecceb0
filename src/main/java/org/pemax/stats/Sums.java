package org.pemax.stats;

/** Sums in a fixed order: those of streams differ between versions of the JDK. */
public final class Sums {
  private static final double ROUNDING = 1e-20;

  private Sums() {}

  public static double of(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double ofProducts(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * Whether a variance is truly above 0.
   *
   * @param magnitude the sum of squares of its terms before they cancel
   */
  public static boolean aboveRounding(double variance, double magnitude) {
    return Double.isFinite(variance) && variance > ROUNDING * magnitude;
  }

  public static double standardError(double[] influence, double magnitude) {
    return standardError(ofProducts(influence, influence), magnitude);
  }

  /** Refuses a variance that is only rounding error. */
  public static double standardError(double variance, double magnitude) {
    NotEstimableException.unless(
        aboveRounding(variance, magnitude),
        "the standard error is zero or undefined; there are too few events, or the arms do not"
            + " differ in any unit");
    return Math.sqrt(variance);
  }
}

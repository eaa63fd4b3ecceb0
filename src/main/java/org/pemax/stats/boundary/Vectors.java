package org.pemax.stats.boundary;

/**
 * The inner loops. Each is a small method of its own, which the JIT compiles early and vectorises.
 */
final class Vectors {
  private Vectors() {}

  static double dot(double[] left, double[] right, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  static void addScaled(double[] sum, double factor, double[] term, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** Lowers each limit to offset + factor * value, where that is lower. */
  static void lower(double[] limit, double offset, double factor, double[] value, int count) {
    for (int i = 0; i < count; i++) {
      limit[i] = Math.min(limit[i], offset + factor * value[i]);
    }
  }
}

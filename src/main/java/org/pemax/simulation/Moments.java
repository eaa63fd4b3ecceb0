package org.pemax.simulation;

/** A running mean and spread, by Welford's method, so that a constant has an error of exactly 0. */
final class Moments {
  private long count;
  private double mean;
  private double squares;

  void add(double value) {
    double gap = value - mean;
    mean += gap / ++count;
    squares += gap * (value - mean);
  }

  void add(Moments other) {
    if (other.count > 0) {
      double gap = other.mean - mean;
      double share = (double) other.count / (count + other.count);
      mean += gap * share;
      squares += other.squares + gap * gap * count * share;
      count += other.count;
    }
  }

  long count() {
    return count;
  }

  Estimate estimate() {
    return new Estimate(mean, count == 0 ? 0 : Math.sqrt(squares) / count);
  }
}

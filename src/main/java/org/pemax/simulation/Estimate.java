package org.pemax.simulation;

import org.pemax.input.Figures;

/** A mean or a share over simulated trials, with its Monte Carlo standard error. */
public record Estimate(double value, double standardError) {

  static Estimate share(long count, long trials) {
    double share = (double) count / trials;
    return new Estimate(share, Math.sqrt(share * (1 - share) / trials));
  }

  /** The value, and its error in brackets. */
  public String describe(int decimals) {
    return Figures.withError(value, standardError, decimals);
  }
}

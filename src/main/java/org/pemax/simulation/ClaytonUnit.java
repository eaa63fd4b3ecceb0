package org.pemax.simulation;

/**
 * Draws the members of one unit in turn, each given the others, under Clayton dependence. All is on
 * the scale of the cumulative hazard H, where each member alone is a unit exponential.
 *
 * <p>The members share a gamma frailty of shape 1 / theta, with theta = 2 tau / (1 - tau). Given d
 * events, it has shape 1 / theta + d and rate 1 + sum(exp(theta H) - 1). It is integrated out, and
 * the rate is kept as a logarithm, so that strong dependence cannot overflow.
 */
public final class ClaytonUnit {
  /** Below this the dependence is lost in rounding. */
  private static final double LEAST_THETA = 1e-9;

  private final double theta;
  private double logRate;
  private int events;

  public ClaytonUnit(double kendallTau) {
    theta = 2 * kendallTau / (1 - kendallTau);
  }

  /** Starts the next unit. */
  public void reset() {
    logRate = 0;
    events = 0;
  }

  /** Takes in a member followed up to this cumulative hazard, with or without an event there. */
  public void observe(double cumulativeHazard, boolean event) {
    double own = theta * cumulativeHazard;
    double larger = Math.max(own, logRate);
    double smaller = Math.min(own, logRate);
    logRate = larger + StrictMath.log1p(StrictMath.exp(smaller - larger) - StrictMath.exp(-larger));
    events += event ? 1 : 0;
  }

  /**
   * The cumulative hazard at a member's event, which later draws then take into account.
   *
   * @param survived what was given to {@link #observe} for this member; 0 for a new one
   * @param exponential a unit exponential draw
   */
  public double draw(double survived, double exponential) {
    if (theta < LEAST_THETA) {
      return survived + exponential;
    }
    boolean first = logRate == 0 && events == 0;
    double step = theta * exponential / (1 + theta * events);
    logRate += step;
    events++;
    if (first) {
      return exponential;
    }
    double share = StrictMath.exp(theta * survived - logRate) - StrictMath.expm1(-step);
    return Math.max(survived, (logRate + StrictMath.log(share)) / theta);
  }
}

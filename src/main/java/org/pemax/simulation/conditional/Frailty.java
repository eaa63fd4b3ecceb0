package org.pemax.simulation.conditional;

/**
 * What is known of one unit under Clayton dependence, on the scale of cumulative hazards H.
 *
 * <p>The members share a gamma frailty of shape 1 / theta and rate 1, and given it are independent
 * with exposure exp(theta H) - 1. Each event adds 1 to the shape, and all exposure adds to the
 * rate. The frailty is integrated out, so a member's future takes one exponential draw. The rate is
 * kept as a logarithm because strong dependence overflows it.
 */
record Frailty(double theta, double shape, double logRate) {
  /** Below this, members are taken as independent. */
  private static final double LEAST_THETA = 1e-9;

  /** A unit that has shown nothing yet. */
  static Frailty of(double kendallTau) {
    double theta = 2 * kendallTau / (1 - kendallTau);
    return theta < LEAST_THETA ? new Frailty(0, 0, 0) : new Frailty(theta, 1 / theta, 0);
  }

  /** After one more member was followed up to this cumulative hazard. */
  Frailty seeing(double hazard, boolean event) {
    return theta == 0
        ? this
        : new Frailty(theta, shape + (event ? 1 : 0), logSum(logRate, logExpm1(theta * hazard)));
  }

  /**
   * The cumulative hazard at the event of a member that has been seen to survive {@code hazard}.
   */
  double eventHazard(double hazard, double exponential) {
    return theta == 0
        ? hazard + exponential
        : logSum(theta * hazard, logRate + logExpm1(exponential / shape)) / theta;
  }

  /** After the event that {@link #eventHazard} gave for this draw. */
  Frailty afterDraw(double exponential) {
    return theta == 0 ? this : new Frailty(theta, shape + 1, logRate + exponential / shape);
  }

  private static double logExpm1(double x) {
    return x > 40 ? x : StrictMath.log(StrictMath.expm1(x));
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
  }
}

package org.pemax.stats.boundary;

import org.pemax.stats.spending.Spending;

/**
 * P-values that allow for the looks. Their Monte Carlo error is up to about 0.2% of the value. One
 * that is too small to work out in double precision is given as an upper bound, never as 0.
 */
public final class PValues {
  static final double SMALLEST = 1e-300;

  private static final int STAGEWISE_DRAWS = 16_384;

  /** Several times the Monte Carlo error of a p-value and of a boundary together. */
  private static final double WITHIN_ERROR = 0.02;

  private PValues() {}

  /**
   * The smallest overall alpha at which the last look would cross, with all boundaries solved again
   * at the same fractions; 1 if it would not cross at 0.999. The recorded boundaries are not used.
   *
   * @param fractions one a look, with 1 for a final look
   */
  public static double repeated(
      BoundaryProblem problem, Spending spending, double[] fractions, double observed, long seed) {
    if (fractions.length != problem.earlierBoundaries().length + 1 || Double.isNaN(observed)) {
      throw new IllegalArgumentException("Needs a fraction for each look, and a monitored value");
    }
    return new RepeatedPValue(problem, spending, fractions, observed, seed).find();
  }

  /** The alpha spent before the last look, plus P(no earlier crossing, F >= observed). */
  public static double stagewise(
      BoundaryProblem problem, double spentBefore, double observed, long seed) {
    if (Double.isNaN(observed)) {
      throw new IllegalArgumentException("Needs a monitored value");
    }
    double here =
        LineSample.single(problem.faces(), problem.earlierBoundaries(), seed)
            .growTo(STAGEWISE_DRAWS)
            .probability(observed);
    return Math.max(SMALLEST, Math.min(1, spentBefore + here));
  }

  /**
   * A look crosses exactly when its p-value is at most a level: the overall alpha for a repeated
   * one, the cumulative alpha for a stage-wise one. Where Monte Carlo error alone puts the p-value
   * on the wrong side, this moves it to the level, because the recorded outcome is more precise.
   */
  public static double reconcile(double p, double level, boolean crossed) {
    if (Math.abs(p - level) > WITHIN_ERROR * level) {
      return p;
    }
    return crossed ? Math.min(p, level) : Math.max(p, Math.nextUp(level));
  }
}

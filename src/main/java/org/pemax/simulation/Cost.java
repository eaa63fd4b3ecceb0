package org.pemax.simulation;

import org.pemax.input.BadInputException;
import org.pemax.input.Figures;
import org.pemax.stats.covariance.Estimator;

/** A rough forecast of what simulating a design takes, for refusing what would never end. */
final class Cost {
  private static final double MOST_SECONDS = 7 * 24 * 3600;

  /** On one core: for a member at a look, for a product of influence values, and for a look. */
  private static final double MEMBER_SECONDS = 30e-9;

  private static final double PRODUCT_SECONDS = 0.5e-9;
  private static final double LOOK_SECONDS = 5e-6;

  private Cost() {}

  static double cpuSeconds(Design design, int replicates, boolean compare) {
    double looks = design.looks();
    double statistics = design.protocol().statistics().size();
    double blocks = looks * (looks + 1) / 2;
    double product =
        design.protocol().covariance() == Estimator.INFLUENCE ? PRODUCT_SECONDS : MEMBER_SECONDS;
    double member =
        looks * statistics * MEMBER_SECONDS + blocks * statistics * statistics * product;
    double trial = design.scenario().members() * member + blocks * statistics * LOOK_SECONDS;
    return replicates * trial * (compare ? 2 : 1);
  }

  static void requireFeasible(double cpuSeconds) {
    BadInputException.require(
        cpuSeconds <= MOST_SECONDS,
        "This would take about "
            + Figures.significant(cpuSeconds / (24 * 3600), 2)
            + " days of processor time, and the limit is 7. Ask for fewer replicates or pairs.");
  }

  /** How many trials can be in memory at once, in half of the heap; refuses if none can. */
  static long trialsThatFit(Design design) {
    int kept = 12 * design.protocol().statistics().size();
    int snapshot = design.protocol().covariance() == Estimator.INFLUENCE ? 0 : 40;
    long bytes = design.scenario().members() * (150L + (long) design.looks() * (kept + snapshot));
    long trials = Runtime.getRuntime().maxMemory() / 2 / bytes;
    BadInputException.require(
        trials >= 1,
        "One such trial needs a Java heap of about "
            + 2 * bytes / 1_000_000
            + " MB. Ask for fewer pairs or looks, or raise -Xmx in PEMAX_JAVA_OPTS.");
    return trials;
  }
}

package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.regression.Coefficient;

/**
 * What a fixed-sample method found; what does not apply to it is null. All of it is closed
 * material, and none of it is adjusted for repeated looks.
 *
 * @param estimand what {@code estimate} and {@code interval} are of
 * @param standardError of {@code score} if there is one, and otherwise of {@code estimate}
 * @param standardErrorOfLog of the logarithm of an estimate that is a ratio
 * @param score the test's numerator U
 * @param z positive in favour of treatment; in a trend test, when hazard rises with the score
 * @param pOneSided the upper tail of z
 * @param pTwoSided the upper tail of chiSquare
 * @param horizon the time at or up to which the arms were compared, if it is limited
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MethodResult(
    Method method,
    String title,
    int pairs,
    int members,
    int events,
    @Nullable String estimand,
    @Nullable Double estimate,
    @Nullable Interval interval,
    @Nullable Double standardError,
    @Nullable Double standardErrorOfLog,
    @Nullable Double score,
    @Nullable Double horizon,
    @Nullable Double z,
    double chiSquare,
    int df,
    @Nullable Double pOneSided,
    double pTwoSided,
    @Nullable List<ByArm> byArm,
    @Nullable List<Count> counts,
    @Nullable List<Coefficient> coefficients,
    @Nullable Double workingCorrelation,
    @Nullable StratumEffects stratumEffects,
    @Nullable Convergence convergence,
    List<String> warnings) {

  /** A two-sided confidence interval. */
  public record Interval(double lower, double upper, double level) {}

  /** A figure that each arm has, such as its survival. */
  public record ByArm(String measure, double treatment, double control) {}

  /** A group's events up to the horizon, and those expected under the null; neither is weighted. */
  public record Count(String group, int members, int observed, double expected) {}

  /** How an iteration ended. */
  public record Convergence(boolean converged, int steps) {}

  /** The result as titled tables of text, for any page, report or terminal. */
  public List<ResultTable> tables() {
    return new ResultTables(this).all();
  }

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return title;
  }
}

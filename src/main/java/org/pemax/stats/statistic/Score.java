package org.pemax.stats.statistic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.NotEstimableException;

/**
 * A statistic's value U, and one influence value a unit.
 *
 * @param value null if the statistic is undefined on these data
 * @param magnitude the sum of squares of the events' terms before they cancel, against which a
 *     variance that is only rounding error is recognised
 * @param horizon the time up to which the arms were compared, if it is limited
 * @param obstacle why the statistic cannot be used, as a clause; null if it can
 */
@SuppressWarnings("ArrayRecordComponent") // a million values are not copied or compared
public record Score(
    @Nullable Double value,
    double[] influence,
    double magnitude,
    @Nullable Double horizon,
    @Nullable String obstacle,
    List<String> warnings) {

  private static final double ROUNDING = 1e-20;

  public static Score undefined(int units, String obstacle) {
    return new Score(null, new double[units], 0, null, obstacle, List.of());
  }

  /** The standard error of values whose terms have this magnitude; refuses one that is 0. */
  public static double standardError(double[] influence, double magnitude) {
    double variance = 0;
    for (double value : influence) {
      variance += value * value;
    }
    return standardError(variance, magnitude);
  }

  public static double standardError(double variance, double magnitude) {
    NotEstimableException.unless(
        Double.isFinite(variance) && variance > ROUNDING * magnitude,
        "the standard error is zero or undefined; there are too few events, or the arms do not"
            + " differ in any unit");
    return Math.sqrt(variance);
  }

  /** Whether this variance is truly above 0. */
  public boolean supports(double variance) {
    return obstacle == null && Double.isFinite(variance) && variance > ROUNDING * magnitude;
  }
}

package org.pemax.stats.statistic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.Sums;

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

  static Score undefined(int units, String obstacle) {
    return new Score(null, new double[units], 0, null, obstacle, List.of());
  }

  /** Whether this variance is truly above 0. */
  public boolean supports(double variance) {
    return obstacle == null && Sums.aboveRounding(variance, magnitude);
  }
}

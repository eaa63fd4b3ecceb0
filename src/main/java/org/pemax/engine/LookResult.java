package org.pemax.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;

/**
 * What a look found. All of it is closed material.
 *
 * @param look from 1
 * @param cutoff null for all follow-up of data without entries
 * @param pairs the pairs, sets or clusters with a member entered
 * @param combined the monitored value F; null if no statistic could be used
 * @param boundary null if the look spends nothing
 * @param favours the direction of a crossing; null without one
 * @param covariance this look's statistics (rows) against all statistics so far, look by look; 0
 *     where one was left out
 */
public record LookResult(
    int look,
    @Nullable CalendarTime cutoff,
    boolean finalLook,
    int pairs,
    int members,
    int events,
    double informationFraction,
    double alphaSpent,
    double alphaCumulative,
    List<StatisticResult> statistics,
    @Nullable Double combined,
    @Nullable Double boundary,
    @Nullable Double boundaryStandardError,
    int boundaryDraws,
    boolean crossed,
    @Nullable Arm favours,
    List<String> warnings,
    List<List<Double>> covariance,
    long seed,
    String engineVersion) {

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "Look " + look;
  }
}

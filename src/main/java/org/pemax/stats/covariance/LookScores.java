package org.pemax.stats.covariance;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.UnitKeys;
import org.pemax.stats.statistic.Score;
import org.pemax.stats.statistic.Statistic;

/** One look's statistics, with what later looks need to covary with them. */
public final class LookScores {
  private final List<Statistic> statistics;
  private final List<Score> scores;
  private final UnitKeys units;

  /** Kept for the paper's estimator alone; influence values make it needless. */
  private final @Nullable Snapshot snapshot;

  public LookScores(List<Statistic> statistics, Estimator estimator, Snapshot snapshot) {
    this.statistics = statistics;
    scores = new ArrayList<>(statistics.size());
    for (Statistic statistic : statistics) {
      scores.add(statistic.score(snapshot));
    }
    units = snapshot.units();
    this.snapshot = estimator == Estimator.ANDREI_MURRAY ? snapshot : null;
  }

  public Score score(int statistic) {
    return scores.get(statistic);
  }

  /** This look's statistics (rows) against those of itself or an earlier look (columns). */
  public double[][] covarianceWith(LookScores earlier) {
    if (snapshot != null && earlier.snapshot != null) {
      return AndreiMurray.covariance(statistics, earlier.snapshot, snapshot);
    }
    double[][] block = new double[scores.size()][scores.size()];
    for (int column = 0; column < block.length; column++) {
      double[] then = units.align(earlier.units, earlier.score(column).influence());
      for (int row = 0; row < block.length; row++) {
        block[row][column] = Sums.ofProducts(score(row).influence(), then);
      }
    }
    return block;
  }
}

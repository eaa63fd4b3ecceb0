package org.pemax.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.protocol.Protocol;
import org.pemax.stats.covariance.LookScores;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Score;
import org.pemax.stats.statistic.Skew;

/** The first step of a look: its statistics, and their covariance with all that came before. */
public final class Measurement {
  private final List<Double> combination;
  private final LookScores scores;
  private final double[][] covariance;

  /** Null unless the protocol corrects for it. */
  private final @Nullable Skew skew;

  private Measurement(
      Protocol protocol, Snapshot snapshot, LookScores scores, double[][] covariance) {
    skew = protocol.skewCorrection() ? Skew.of(snapshot.table()) : null;
    combination = protocol.combination();
    this.scores = scores;
    this.covariance = covariance;
  }

  public static Measurement take(Protocol protocol, List<Measurement> earlier, Snapshot snapshot) {
    LookScores scores = score(protocol, snapshot);
    int count = protocol.statistics().size();
    double[][] own = scores.covarianceWith(scores);
    boolean[] usable = new boolean[count];
    for (int s = 0; s < count; s++) {
      usable[s] = scores.score(s).supports(own[s][s]);
    }
    double[][] rows = new double[count][count * (earlier.size() + 1)];
    for (int look = 0; look <= earlier.size(); look++) {
      boolean self = look == earlier.size();
      double[][] block = self ? own : scores.covarianceWith(earlier.get(look).scores);
      for (int row = 0; row < count; row++) {
        for (int column = 0; column < count; column++) {
          if (usable[row] && (self ? usable[column] : earlier.get(look).usable(column))) {
            rows[row][look * count + column] = block[row][column];
          }
        }
      }
    }
    return new Measurement(protocol, snapshot, scores, rows);
  }

  /** An earlier look: its covariance as recorded, its influence values from its own snapshot. */
  static Measurement recall(Protocol protocol, LookResult recorded, Snapshot snapshot) {
    return new Measurement(
        protocol, snapshot, score(protocol, snapshot), JointMatrix.rows(recorded));
  }

  private static LookScores score(Protocol protocol, Snapshot snapshot) {
    return new LookScores(protocol.statistics(), protocol.covariance(), protocol.byUnit(snapshot));
  }

  public Score score(int statistic) {
    return scores.score(statistic);
  }

  public boolean usable(int statistic) {
    return standardError(statistic) > 0;
  }

  /** Whether there is anything to test: a usable statistic that carries weight. */
  public boolean anyUsable() {
    for (int s = 0; s < covariance.length; s++) {
      if (usable(s) && (combination.isEmpty() || combination.get(s) > 0)) {
        return true;
      }
    }
    return false;
  }

  /** 0 for a statistic that is left out. */
  public double standardError(int statistic) {
    double[] row = covariance[statistic];
    return Math.sqrt(row[row.length - covariance.length + statistic]);
  }

  /** Each statistic's z, with NaN as the mark of one that is left out. */
  public double[] z() {
    double[] z = new double[covariance.length];
    for (int s = 0; s < z.length; s++) {
      Double value = score(s).value();
      z[s] = value != null && usable(s) ? value / standardError(s) : Double.NaN;
      if (skew != null) {
        z[s] = skew.correct(z[s]);
      }
    }
    return z;
  }

  double[][] rows() {
    return covariance;
  }

  List<List<Double>> covariance() {
    return Arrays.stream(covariance).map(row -> Arrays.stream(row).boxed().toList()).toList();
  }
}

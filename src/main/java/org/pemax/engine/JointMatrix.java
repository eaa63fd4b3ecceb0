package org.pemax.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.boundary.BoundaryProblem;
import org.pemax.stats.boundary.Rule;

/** The correlation of all statistics over the looks so far: look by look, statistics inside. */
public final class JointMatrix {
  private final int statistics;
  private final double[][] correlation;
  private final boolean[] usable;

  private JointMatrix(List<double[][]> looks) {
    statistics = looks.isEmpty() ? 0 : looks.get(0).length;
    int size = statistics * looks.size();
    correlation = new double[size][size];
    usable = new boolean[size];
    double[] deviation = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = looks.get(i / statistics)[i % statistics];
      deviation[i] = Math.sqrt(row[i]);
      usable[i] = deviation[i] > 0;
      for (int j = 0; usable[i] && j <= i; j++) {
        if (usable[j]) {
          correlation[i][j] = j == i ? 1 : row[j] / deviation[i] / deviation[j];
          correlation[j][i] = correlation[i][j];
        }
      }
    }
  }

  private JointMatrix(JointMatrix all, int statistic) {
    statistics = 1;
    int looks = all.usable.length / all.statistics;
    correlation = new double[looks][looks];
    usable = new boolean[looks];
    for (int i = 0; i < looks; i++) {
      int row = i * all.statistics + statistic;
      usable[i] = all.usable[row];
      for (int j = 0; j < looks; j++) {
        correlation[i][j] = all.correlation[row][j * all.statistics + statistic];
      }
    }
  }

  public static JointMatrix measured(List<Measurement> looks) {
    return new JointMatrix(looks.stream().map(Measurement::rows).toList());
  }

  public static JointMatrix recorded(List<LookResult> looks) {
    return new JointMatrix(looks.stream().map(JointMatrix::rows).toList());
  }

  static double[][] rows(LookResult look) {
    return look.covariance().stream()
        .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
        .toArray(double[][]::new);
  }

  /** The matrix of a protocol that monitors only this one of the statistics. */
  public JointMatrix of(int statistic) {
    return new JointMatrix(this, statistic);
  }

  /** The last look's problem; an earlier look with no boundary has positive infinity. */
  public BoundaryProblem problem(Rule rule, double[] earlierBoundaries) {
    return new BoundaryProblem(rule, statistics, correlation, usable, earlierBoundaries);
  }

  /** The working matrix, with 0 where a statistic was left out. Not a copy. */
  public double[][] values() {
    return correlation;
  }

  /** Which rows were not left out. Not a copy. */
  public boolean[] usable() {
    return usable;
  }

  /** As estimated, before any repair; null where a statistic was left out. */
  public List<List<@Nullable Double>> asEstimated() {
    List<List<@Nullable Double>> rows = new ArrayList<>();
    for (int i = 0; i < usable.length; i++) {
      List<@Nullable Double> row = new ArrayList<>();
      for (int j = 0; j < usable.length; j++) {
        row.add(usable[i] && usable[j] ? correlation[i][j] : null);
      }
      rows.add(row);
    }
    return rows;
  }
}

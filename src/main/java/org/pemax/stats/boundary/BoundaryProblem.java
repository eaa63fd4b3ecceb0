package org.pemax.stats.boundary;

import java.util.Arrays;

/** The joint null distribution of the looks so far, and the boundaries of all but the last. */
public final class BoundaryProblem {
  private final Rule rule;
  private final int statistics;
  private final double[][] correlation;
  private final boolean[] usable;
  private final Faces faces;
  private final double[] earlierBoundaries;

  /**
   * Copies what it needs.
   *
   * @param correlation look by look with the statistics inside; the last look is the one to solve
   * @param usable false for each row that is left out; the last look must keep one with weight
   * @param earlierBoundaries positive infinity for a look that had no boundary
   */
  public BoundaryProblem(
      Rule rule,
      int statistics,
      double[][] correlation,
      boolean[] usable,
      double[] earlierBoundaries) {
    int looks = earlierBoundaries.length + 1;
    if (correlation.length != looks * statistics || usable.length != correlation.length) {
      throw new IllegalArgumentException(
          looks + " looks at " + statistics + " statistics need " + looks * statistics + " rows");
    }
    if (!rule.combination().isEmpty() && rule.combination().size() != statistics) {
      throw new IllegalArgumentException("The combination needs " + statistics + " weights");
    }
    this.rule = rule;
    this.statistics = statistics;
    this.correlation = Arrays.stream(correlation).map(double[]::clone).toArray(double[][]::new);
    this.usable = usable.clone();
    this.faces = new Faces(rule, statistics, correlation, usable, looks);
    this.earlierBoundaries = earlierBoundaries.clone();
  }

  /** Whether the matrix had negative eigenvalues, beyond rounding, that were set to 0. */
  public boolean repaired() {
    return faces.repaired();
  }

  Faces faces() {
    return faces;
  }

  /** The faces as they stood at a look, numbered from 0. */
  Faces facesAt(int look) {
    return look == earlierBoundaries.length
        ? faces
        : new Faces(rule, statistics, correlation, usable, look + 1);
  }

  double[] earlierBoundaries() {
    return earlierBoundaries;
  }
}

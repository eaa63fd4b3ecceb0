package org.pemax.stats.boundary;

/** The joint null distribution of the looks so far, and the boundaries of all but the last. */
public final class BoundaryProblem {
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

  double[] earlierBoundaries() {
    return earlierBoundaries;
  }
}

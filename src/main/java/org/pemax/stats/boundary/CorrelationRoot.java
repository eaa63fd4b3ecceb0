package org.pemax.stats.boundary;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A lower triangular square root of a correlation matrix.
 *
 * <p>A ridge of 1e-10 is added first. It moves a boundary by about 1e-5 at most, and in return a
 * singular matrix needs no special case and no two faces tie. Unlike eigenvectors, this root is
 * continuous in the matrix, so a change in the last digit does not reshuffle the draws.
 */
final class CorrelationRoot {
  private static final double RIDGE = 1e-10;

  /** A negative eigenvalue smaller than this comes from rounding, and is mended in silence. */
  private static final double ROUNDING = 1e-8;

  private final double[][] rows;
  private final boolean repaired;

  CorrelationRoot(double[][] correlation) {
    rows = new double[correlation.length][];
    if (factor(correlation)) {
      repaired = false;
      return;
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(correlation));
    double least = 0;
    for (double value : eigen.getRealEigenvalues()) {
      least = Math.min(least, value);
    }
    repaired = least < -ROUNDING;
    if (!factor(withoutNegativeEigenvalues(eigen))) {
      throw new IllegalStateException("The repaired correlation matrix has no square root");
    }
  }

  /** Row i has i + 1 entries. */
  double[] row(int i) {
    return rows[i];
  }

  boolean repaired() {
    return repaired;
  }

  /** Cholesky's method; false if the matrix has a negative eigenvalue beyond the ridge. */
  private boolean factor(double[][] correlation) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = new double[i + 1];
      rows[i] = row;
      for (int j = 0; j < i; j++) {
        row[j] = (correlation[i][j] * (1 - RIDGE) - Vectors.dot(row, rows[j], j)) / rows[j][j];
      }
      double pivot = 1 - Vectors.dot(row, row, i);
      if (!(pivot > RIDGE / 2)) {
        return false;
      }
      row[i] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Sets the negative eigenvalues to 0 and rescales to a unit diagonal. */
  private static double[][] withoutNegativeEigenvalues(EigenDecomposition eigen) {
    double[][] root = eigen.getV().getData();
    int size = root.length;
    for (double[] row : root) {
      for (int k = 0; k < size; k++) {
        row[k] *= Math.sqrt(Math.max(0, eigen.getRealEigenvalue(k)));
      }
      double length = Math.sqrt(Vectors.dot(row, row, size));
      for (int k = 0; k < size; k++) {
        row[k] /= length;
      }
    }
    double[][] mended = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        mended[i][j] = Vectors.dot(root[i], root[j], size);
      }
    }
    return mended;
  }
}

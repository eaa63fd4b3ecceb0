package org.pemax.stats.regression;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.covariate.Design;

/** Linear equations in an information matrix. A singular one is refused by the term at fault. */
public final class Equations {
  /** With terms of variance 1, a pivot below this share of the observations is rounding error. */
  private static final double SINGULAR = 1e-10;

  private final DecompositionSolver solver;
  private final int size;

  /**
   * Takes the first {@code size} rows of a lower triangle.
   *
   * @param fault the cause, as a clause, if the term at this place adds nothing to those before
   */
  public Equations(double[][] lower, int size, double observations, IntFunction<String> fault) {
    this.size = size;
    double[][] full = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        if (!Double.isFinite(lower[row][column])) {
          throw new NotEstimableException(fault.apply(row));
        }
        full[row][column] = lower[row][column];
        full[column][row] = lower[row][column];
      }
    }
    try {
      solver =
          new CholeskyDecomposition(MatrixUtils.createRealMatrix(full), 0, SINGULAR * observations)
              .getSolver();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw new NotEstimableException(fault.apply(e.getRow()));
    }
  }

  public double[] solve(double[] right) {
    return solver.solve(new ArrayRealVector(Arrays.copyOf(right, size), false)).toArray();
  }

  /** The sandwich error of a contrast of the coefficients, from the scores by term and unit. */
  double robustError(double[] contrast, double[][] scores) {
    double[] weights = solve(contrast);
    double[] influence = new double[scores[0].length];
    double magnitude = 0;
    for (int term = 0; term < size; term++) {
      for (int unit = 0; unit < influence.length; unit++) {
        influence[unit] += weights[term] * scores[term][unit];
      }
      magnitude += weights[term] * contrast[term];
    }
    return Sums.standardError(influence, magnitude);
  }

  /** The coefficient at this place, brought back to the scale of the data. */
  Coefficient coefficient(Design.Term term, int place, double[] beta, double[][] scores) {
    double[] contrast = new double[size];
    contrast[place] = 1 / term.scale();
    return new Coefficient(term.name(), beta[place] / term.scale(), robustError(contrast, scores));
  }

  /** The place of the entry that is farthest from 0. */
  static int largest(double[] step) {
    int largest = 0;
    for (int i = 1; i < step.length; i++) {
      largest = Math.abs(step[i]) > Math.abs(step[largest]) ? i : largest;
    }
    return largest;
  }

  static String collinear(Design design, int term) {
    return term == design.treatment()
        ? "the arms are never at risk together, or the arm is collinear with the covariates or"
            + " strata"
        : "the covariate %s is collinear with those before it or with the strata; leave it out"
            .formatted(Names.quote(design.term(term).name()));
  }

  static String diverging(String term) {
    return "the fit did not converge: the coefficient of %s grows without limit, as when a group has no events or has them all first"
        .formatted(Names.quote(term));
  }
}

package org.pemax.stats.statistic;

import java.util.Arrays;
import java.util.List;
import org.pemax.stats.Sums;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.regression.CoxModel;
import org.pemax.stats.regression.Equations;
import org.pemax.stats.regression.RiskSets;
import org.pemax.stats.statistic.LogRank.Projection;

/**
 * Jeong's covariate-adjusted log-rank: the weighted score for treatment, with its sign turned, in a
 * Cox model of the covariates fitted under the null. A unit's influence value is its score residual
 * for treatment, p_z, less k.p_w for the covariates. The weight and the horizon enter the score,
 * p_z and I_wz, but not the fit.
 */
final class AdjustedLogRank {
  private AdjustedLogRank() {}

  /** Fills {@code influence}, which is all 0. */
  static LogRank.Part add(
      LogRank statistic, List<Stratum> strata, Design design, double[] influence) {
    CoxModel model = CoxModel.underNull(strata, design);
    int covariates = design.treatment();
    double[] crossInformation = new double[covariates];
    double magnitude = 0;
    for (Stratum stratum : strata) {
      RiskSets sets = model.riskSets(stratum);
      double[] weights = negatedWeights(statistic, stratum, sets);
      magnitude += sets.addResiduals(design.treatment(), weights, influence);
      for (int term = 0; term < covariates; term++) {
        crossInformation[term] += sets.information(term, design.treatment(), weights);
      }
    }
    double value = Sums.of(influence);
    if (statistic.projection() != Projection.NONE) {
      double[][] residuals = model.scoreResiduals(covariates);
      double[] k =
          statistic.projection() == Projection.INFORMATION
              ? model.information(covariates).solve(crossInformation)
              : leastSquares(residuals, influence);
      for (int term = 0; term < covariates; term++) {
        for (int unit = 0; unit < influence.length; unit++) {
          influence[unit] -= k[term] * residuals[term][unit];
        }
      }
    }
    return new LogRank.Part(value, magnitude);
  }

  /** The minus sign makes the score favour treatment. */
  private static double[] negatedWeights(LogRank statistic, Stratum stratum, RiskSets sets) {
    double[] weights =
        statistic.weight().usesCovariates()
            ? statistic.weight().adjustedValues(stratum.table(), sets::total)
            : statistic.weights(stratum.table());
    int slots = statistic.slots(stratum.table());
    Arrays.setAll(weights, slot -> slot < slots ? -weights[slot] : 0);
    return weights;
  }

  private static double[] leastSquares(double[][] residuals, double[] target) {
    double[][] squares = new double[residuals.length][residuals.length];
    double[] products = new double[residuals.length];
    for (int term = 0; term < residuals.length; term++) {
      products[term] = Sums.ofProducts(residuals[term], target);
      for (int other = 0; other <= term; other++) {
        squares[term][other] = Sums.ofProducts(residuals[term], residuals[other]);
      }
    }
    String fault = "there are too few units for the sum-of-squares projection";
    return new Equations(squares, residuals.length, 1, term -> fault).solve(products);
  }
}

package org.pemax.stats.statistic;

import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;

/**
 * How lopsided the null distribution of z is when the arms' numbers at risk differ. An event falls
 * to treatment with chance p, its share of those at risk, which gives the log-rank value a variance
 * of p (1 - p) and a third cumulant of p (1 - p) (2 p - 1). Other statistics are taken to be alike.
 *
 * @param imbalance the mean of 2 p - 1, weighted by the variances
 * @param skewness that of the log-rank value; negative when treatment has fewer at risk
 */
public record Skew(double imbalance, double skewness) {

  public static Skew of(RiskTable table) {
    double variance = 0;
    double third = 0;
    for (int slot = 0; slot < table.size(); slot++) {
      double treated = table.atRisk(Arm.TREATMENT, slot);
      double control = table.atRisk(Arm.CONTROL, slot);
      double all = treated + control;
      double term = table.events(slot) * (treated * control) / (all * all);
      variance += term;
      third += term * (treated - control) / all;
    }
    double imbalance = RiskTable.ratio(third, variance);
    return new Skew(imbalance, RiskTable.ratio(imbalance, Math.sqrt(variance)));
  }

  /**
   * Hall's monotone cubic, which removes the skewness of a studentised sum to first order. It is
   * only allowed to move z towards 0, so that it can never cause a crossing. NaN stays NaN.
   */
  public double correct(double z) {
    double bend = skewness * z / 3;
    double cubic = z * (1 + bend + bend * bend / 3) + skewness / 6;
    return z > 0 ? Math.max(0, Math.min(z, cubic)) : Math.min(0, Math.max(z, cubic));
  }
}

package org.pemax.stats.statistic;

import java.util.function.IntToDoubleFunction;
import org.pemax.stats.data.RiskTable;

/** The weights W(u) of the log-rank family. */
public enum LogRankWeight {
  LOG_RANK,
  GEHAN,
  TARONE_WARE,
  PETO_PRENTICE,
  FLEMING_HARRINGTON,
  /** The sum of exp(beta.w) at risk, over n. */
  GEHAN_ADJUSTED,
  /** The exponential of minus Breslow's hazard, just before the time. */
  PETO_PRENTICE_ADJUSTED;

  /** W at each slot, from the pooled numbers at risk and the pooled curve just before it. */
  public double[] values(RiskTable table, double rho, double gamma) {
    if (usesCovariates()) {
      return adjustedValues(table, table::atRisk);
    }
    double[] weights = new double[table.size()];
    double members = table.members();
    double before = 1;
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] =
          switch (this) {
            case GEHAN -> table.atRisk(slot) / members;
            case TARONE_WARE -> Math.sqrt(table.atRisk(slot) / members);
            case PETO_PRENTICE -> before;
            case FLEMING_HARRINGTON ->
                StrictMath.pow(before, rho) * StrictMath.pow(1 - before, gamma);
            default -> 1;
          };
      if (this == PETO_PRENTICE || this == FLEMING_HARRINGTON) {
        before *= 1 - table.hazard(slot);
      }
    }
    return weights;
  }

  boolean usesCovariates() {
    return this == GEHAN_ADJUSTED || this == PETO_PRENTICE_ADJUSTED;
  }

  /** Jeong's two weights, from the sum of exp(beta.w) at risk at each slot. */
  double[] adjustedValues(RiskTable table, IntToDoubleFunction risk) {
    double[] weights = new double[table.size()];
    double hazard = 0;
    for (int slot = 0; slot < weights.length; slot++) {
      double atRisk = risk.applyAsDouble(slot);
      weights[slot] = this == GEHAN_ADJUSTED ? atRisk / table.members() : StrictMath.exp(-hazard);
      hazard += RiskTable.ratio(table.events(slot), atRisk);
    }
    return weights;
  }
}

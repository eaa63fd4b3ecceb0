package org.pemax.stats.statistic;

import org.pemax.stats.data.RiskTable;

/** The weights W(u) of the log-rank family. */
public enum LogRankWeight {
  LOG_RANK,
  GEHAN,
  TARONE_WARE,
  PETO_PRENTICE,
  FLEMING_HARRINGTON;

  /** W at each slot, from the pooled numbers at risk and the pooled curve just before it. */
  public double[] values(RiskTable table, double rho, double gamma) {
    double[] weights = new double[table.size()];
    double members = table.members();
    double before = 1;
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] =
          switch (this) {
            case LOG_RANK -> 1;
            case GEHAN -> table.atRisk(slot) / members;
            case TARONE_WARE -> Math.sqrt(table.atRisk(slot) / members);
            case PETO_PRENTICE -> before;
            case FLEMING_HARRINGTON ->
                StrictMath.pow(before, rho) * StrictMath.pow(1 - before, gamma);
          };
      if (this == PETO_PRENTICE || this == FLEMING_HARRINGTON) {
        before *= 1 - table.hazard(slot);
      }
    }
    return weights;
  }
}

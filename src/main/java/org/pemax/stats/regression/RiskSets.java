package org.pemax.stats.regression;

import java.util.function.IntToDoubleFunction;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/** One stratum's risk sets, in which a member counts as exp(beta.x). Weights are by slot. */
public final class RiskSets {
  private final Stratum stratum;
  private final RiskTable table;
  private final double[][] values;
  private final double[] risk;
  private final double[] totals;

  RiskSets(Stratum stratum, double[][] values, double[] risk) {
    this.stratum = stratum;
    table = stratum.table();
    this.values = values;
    this.risk = risk;
    totals = sums(member -> 1);
  }

  /** What stands for the number at risk. */
  public double total(int slot) {
    return totals[slot];
  }

  /**
   * Adds each member's weighted score residual for the term to its unit. They sum to the score.
   *
   * @return the sum of squares of the events' terms
   */
  public double addResiduals(int term, double[] weights, double[] residuals) {
    Snapshot part = stratum.part();
    double[] sums = sums(member -> values[term][member]);
    double hazard = 0;
    double hazardTimesMean = 0;
    double magnitude = 0;
    for (int i = 0; i < part.size(); i++) {
      int slot = part.slot(i);
      double mean = RiskTable.ratio(sums[slot], totals[slot]);
      if (i == 0 || slot != part.slot(i - 1)) {
        double rise = weights[slot] * RiskTable.ratio(table.events(slot), totals[slot]);
        hazard += rise;
        hazardTimesMean += rise * mean;
      }
      int member = stratum.members()[i];
      double value = values[term][member];
      double jump = part.event(i) ? weights[slot] * (value - mean) : 0;
      residuals[part.unit(i)] += jump - risk[member] * (value * hazard - hazardTimesMean);
      magnitude += jump * jump;
    }
    return magnitude;
  }

  /** The weighted sum over events of the covariance of two terms in the risk set. */
  public double information(int term, int other, double[] weights) {
    double[] first = sums(member -> values[term][member]);
    double[] second = sums(member -> values[other][member]);
    double[] products = sums(member -> values[term][member] * values[other][member]);
    double information = 0;
    for (int slot = 0; slot < totals.length; slot++) {
      if (table.events(slot) > 0) {
        double spread = products[slot] - first[slot] * second[slot] / totals[slot];
        information += weights[slot] * table.events(slot) * spread / totals[slot];
      }
    }
    return information;
  }

  private double[] sums(IntToDoubleFunction value) {
    double[] sums = new double[table.size()];
    double sum = 0;
    for (int i = stratum.part().size() - 1; i >= 0; i--) {
      int member = stratum.members()[i];
      sum += risk[member] * value.applyAsDouble(member);
      sums[stratum.part().slot(i)] = sum;
    }
    return sums;
  }
}

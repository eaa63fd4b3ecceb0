package org.pemax.stats.effects;

import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * The marginal Cox hazard ratio, treatment over control, so that below 1 favours treatment. It is
 * R's coxph with Breslow ties and the robust error by unit.
 */
public record HazardRatio(double estimate, double standardErrorOfLog) {
  private static final int MOST_STEPS = 200;
  private static final double LAST_STEP = 1e-11;

  public static HazardRatio of(Snapshot snapshot) {
    RiskTable table = snapshot.table();
    NotEstimableException.unless(table.totalEvents() > 0, "there are no events");
    NotEstimableException.unless(
        hasComparedEvent(table, Arm.TREATMENT) && hasComparedEvent(table, Arm.CONTROL),
        "an arm has no event while the other is at risk, so the ratio has no finite estimate");
    double ratio = StrictMath.exp(solve(table));
    double[] residuals = new double[snapshot.units().size()];
    double magnitude = addScoreResiduals(snapshot, ratio, residuals);
    return new HazardRatio(
        ratio, Sums.standardError(residuals, magnitude) / Slope.at(table, ratio).information);
  }

  private record Slope(double score, double information) {
    static Slope at(RiskTable table, double ratio) {
      double score = 0;
      double information = 0;
      for (int slot = 0; slot < table.size(); slot++) {
        if (table.events(slot) > 0) {
          double share = ratio * table.atRisk(Arm.TREATMENT, slot) / risk(table, slot, ratio);
          score += table.events(Arm.TREATMENT, slot) - table.events(slot) * share;
          information += table.events(slot) * share * (1 - share);
        }
      }
      return new Slope(score, information);
    }
  }

  /** Newton's steps, cut to a length of 1, within which the information changes little. */
  private static double solve(RiskTable table) {
    double log = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      Slope slope = Slope.at(table, StrictMath.exp(log));
      double step = Math.max(-1, Math.min(1, slope.score / slope.information));
      log += step;
      if (Math.abs(step) < LAST_STEP) {
        return log;
      }
    }
    throw new NotEstimableException("the Cox fit did not converge");
  }

  private static double addScoreResiduals(Snapshot snapshot, double ratio, double[] residuals) {
    RiskTable table = snapshot.table();
    double share = 0;
    double expectedTreated = 0;
    double expectedControl = 0;
    double magnitude = 0;
    double[] terms = new double[snapshot.size()];
    int current = -1;
    for (int member = 0; member < snapshot.size(); member++) {
      int slot = snapshot.slot(member);
      if (slot != current && table.events(slot) > 0) {
        current = slot;
        double risk = risk(table, slot, ratio);
        share = ratio * table.atRisk(Arm.TREATMENT, slot) / risk;
        expectedTreated += (1 - share) * ratio * table.events(slot) / risk;
        expectedControl -= share * table.events(slot) / risk;
      }
      boolean treated = snapshot.treated(member);
      double jump = snapshot.event(member) ? (treated ? 1 : 0) - share : 0;
      terms[member] = jump - (treated ? expectedTreated : expectedControl);
      magnitude += jump * jump;
    }
    snapshot.addByUnit(terms, residuals);
    return magnitude;
  }

  private static double risk(RiskTable table, int slot, double ratio) {
    return ratio * table.atRisk(Arm.TREATMENT, slot) + table.atRisk(Arm.CONTROL, slot);
  }

  private static boolean hasComparedEvent(RiskTable table, Arm arm) {
    for (int slot = 0; slot < table.size(); slot++) {
      if (table.events(arm, slot) > 0) {
        return table.atRisk(arm.other(), slot) > 0;
      }
    }
    return false;
  }
}

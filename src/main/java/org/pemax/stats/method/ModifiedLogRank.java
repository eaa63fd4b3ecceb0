package org.pemax.stats.method;

import org.pemax.stats.Sums;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * Schoenfeld and Tsiatis's log-rank for highly stratified trials (Cheng's 2.2.9 and 2.2.10), with
 * units as strata. A member counts by the other arm's share of its unit, so any allocation is
 * balanced. On complete pairs its z is the paired log-rank's.
 */
record ModifiedLogRank() implements Procedure {
  /** The squares and the cross products cancel only to this share. */
  private static final double CANCELLED = 1e-12;

  @Override
  public String title() {
    return "Modified log-rank test";
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    Allocation allocation = new Allocation(snapshot);
    result.warn(allocation.checkUnits());
    Tally treated = new Tally(snapshot, allocation, true);
    Tally control = new Tally(snapshot, allocation, false);
    double p = allocation.overallShare();
    int slot = -1;
    double value = 0;
    double squares = 0;
    for (int member = 0; member < snapshot.size(); member++) {
      if (snapshot.slot(member) != slot) {
        slot = snapshot.slot(member);
        double risk = p * treated.atRisk[slot] + (1 - p) * control.atRisk[slot];
        double events = p * treated.events[slot] + (1 - p) * control.events[slot];
        double hazard = RiskTable.ratio(events, risk);
        treated.advance(RiskTable.ratio(control.atRisk[slot], risk), hazard);
        control.advance(RiskTable.ratio(treated.atRisk[slot], risk), hazard);
      }
      Tally own = snapshot.treated(member) ? treated : control;
      int unit = snapshot.unit(member);
      double jump = snapshot.event(member) ? own.jump : 0;
      double residual = jump - own.expected;
      double weight = own.weight(unit);
      own.residuals[unit] += residual;
      squares += weight * weight * residual * residual;
      value += snapshot.treated(member) ? -weight * jump : weight * jump;
    }
    double variance = squares;
    for (int unit = 0; unit < treated.residuals.length; unit++) {
      variance -=
          RiskTable.ratio(treated.residuals[unit] * control.residuals[unit], allocation.size(unit));
    }
    result.scoreTest(value, Sums.standardError(variance > CANCELLED * squares ? variance : 0, 1));
  }

  /** One arm's weighted risk sets and events, and its running residuals. */
  private static final class Tally {
    private final Allocation allocation;
    private final boolean treated;
    private final double[] atRisk;
    private final double[] events;
    private final double[] residuals;
    private double jump;
    private double expected;

    Tally(Snapshot snapshot, Allocation allocation, boolean treated) {
      this.allocation = allocation;
      this.treated = treated;
      atRisk = new double[snapshot.table().size()];
      events = new double[atRisk.length];
      residuals = new double[snapshot.units().size()];
      double sum = 0;
      for (int member = snapshot.size() - 1; member >= 0; member--) {
        double weight = snapshot.treated(member) == treated ? weight(snapshot.unit(member)) : 0;
        sum += weight;
        atRisk[snapshot.slot(member)] = sum;
        events[snapshot.slot(member)] += snapshot.event(member) ? weight : 0;
      }
    }

    double weight(int unit) {
      return treated ? 1 - allocation.share(unit) : allocation.share(unit);
    }

    void advance(double otherArmShare, double hazard) {
      jump = otherArmShare;
      expected += otherArmShare * hazard;
    }
  }
}

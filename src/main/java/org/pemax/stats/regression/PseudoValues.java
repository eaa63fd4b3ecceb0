package org.pemax.stats.regression;

import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/** The exact jackknife of the pooled Kaplan-Meier curve at one time, in O(n). */
public final class PseudoValues {
  private PseudoValues() {}

  /**
   * For each member, n S less (n - 1) times S without that member. Leaving one out changes only the
   * factors up to its own time, so two running products give every refit.
   */
  public static double[] at(Snapshot snapshot, double time) {
    RiskTable table = snapshot.table();
    int slots = table.slotsThrough(time);
    double[] before = new double[slots + 1];
    double[] from = new double[slots + 1];
    before[0] = 1;
    from[slots] = 1;
    for (int slot = 0; slot < slots; slot++) {
      before[slot + 1] = before[slot] * factorWithoutOne(table, slot, false);
      int back = slots - 1 - slot;
      from[back] = from[back + 1] * (1 - table.hazard(back));
    }
    int n = snapshot.size();
    double[] values = new double[n];
    for (int member = 0; member < n; member++) {
      int slot = snapshot.slot(member);
      double without =
          slot >= slots
              ? before[slots]
              : before[slot]
                  * factorWithoutOne(table, slot, snapshot.event(member))
                  * from[slot + 1];
      values[member] = from[0] + (n - 1) * (from[0] - without);
    }
    return values;
  }

  private static double factorWithoutOne(RiskTable table, int slot, boolean itsEvent) {
    return 1 - RiskTable.ratio(table.events(slot) - (itsEvent ? 1 : 0), table.atRisk(slot) - 1);
  }
}

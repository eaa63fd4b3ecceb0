package org.pemax.stats.statistic;

import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/** Unpooled influence values: each arm's residuals against its own hazard. */
public final class ArmInfluence {
  private ArmInfluence() {}

  /**
   * Adds r(f, dL_g) to the unit of each member of the arm.
   *
   * @param f by slot; read only where the arm has an event
   * @return the sum of squares of the events' terms
   */
  public static double add(Snapshot snapshot, Arm arm, double[] f, double[] influence) {
    RiskTable table = snapshot.table();
    double expected = 0;
    double magnitude = 0;
    double[] terms = new double[snapshot.size()];
    int current = -1;
    for (int member = 0; member < snapshot.size(); member++) {
      if (Arm.of(snapshot.treated(member)) != arm) {
        continue;
      }
      int slot = snapshot.slot(member);
      if (slot != current && table.events(arm, slot) > 0) {
        current = slot;
        expected += f[slot] * table.hazard(arm, slot);
      }
      double jump = snapshot.event(member) ? f[slot] : 0;
      terms[member] = jump - expected;
      magnitude += jump * jump;
    }
    snapshot.addByUnit(terms, influence);
    return magnitude;
  }
}

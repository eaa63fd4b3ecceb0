package org.pemax.stats.statistic;

import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/** Influence values under the null: a member of arm g adds -s_g r(h / Y_g, dL) to its unit. */
final class PooledInfluence {
  private PooledInfluence() {}

  /**
   * Adds each member's contribution to {@code influence}, with one running sum an arm.
   *
   * @param kernel h by slot; read only where there is an event
   * @return the score's magnitude
   */
  static double add(Snapshot snapshot, double[] kernel, double[] influence) {
    RiskTable table = snapshot.table();
    double expectedTreated = 0;
    double expectedControl = 0;
    double jumpTreated = 0;
    double jumpControl = 0;
    double magnitude = 0;
    int current = -1;
    for (int member = 0; member < snapshot.size(); member++) {
      int slot = snapshot.slot(member);
      if (slot != current && table.events(slot) > 0) {
        current = slot;
        double hazard = table.hazard(slot);
        jumpTreated = RiskTable.ratio(kernel[slot], table.atRisk(Arm.TREATMENT, slot));
        jumpControl = RiskTable.ratio(kernel[slot], table.atRisk(Arm.CONTROL, slot));
        expectedTreated += jumpTreated * hazard;
        expectedControl += jumpControl * hazard;
      }
      boolean treated = snapshot.treated(member);
      double jump = snapshot.event(member) ? (treated ? jumpTreated : jumpControl) : 0;
      influence[snapshot.unit(member)] += treated ? expectedTreated - jump : jump - expectedControl;
      magnitude += jump * jump;
    }
    return magnitude;
  }
}

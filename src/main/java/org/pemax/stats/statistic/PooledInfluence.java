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
   * @param kernel h by slot; finite, and of no effect where there is no event
   * @return the score's magnitude
   */
  static double add(Snapshot snapshot, double[] kernel, double[] influence) {
    RiskTable table = snapshot.table();
    double expectedTreated = 0;
    double expectedControl = 0;
    double magnitude = 0;
    double[] terms = new double[snapshot.size()];
    int previous = -1;
    // Arms, events and ties come in random order, so factors of 0 and 1 are faster than branches.
    for (int member = 0; member < snapshot.size(); member++) {
      int slot = snapshot.slot(member);
      double hazard = (slot - previous) * table.hazard(slot);
      previous = slot;
      double jumpTreated = RiskTable.ratio(kernel[slot], table.atRisk(Arm.TREATMENT, slot));
      double jumpControl = RiskTable.ratio(kernel[slot], table.atRisk(Arm.CONTROL, slot));
      expectedTreated += jumpTreated * hazard;
      expectedControl += jumpControl * hazard;
      int treated = snapshot.treated(member) ? 1 : 0;
      int event = snapshot.event(member) ? 1 : 0;
      double jump = event * (treated * jumpTreated + (1 - treated) * jumpControl);
      double expected = treated * expectedTreated + (1 - treated) * expectedControl;
      terms[member] = (2 * treated - 1) * (expected - jump);
      magnitude += jump * jump;
    }
    snapshot.addByUnit(terms, influence);
    return magnitude;
  }
}

package org.pemax.report.chart;

import java.util.stream.IntStream;
import org.pemax.stats.Normal;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;

/** One arm's Kaplan-Meier curve, with the 95% limits of R's survfit under conf.type "log-log". */
final class SurvivalCurve {
  private static final double Z = Normal.upperQuantile(0.025);

  private final RiskTable table;
  private final Arm arm;
  private final double[] survival;
  private final double[] varianceOfLog;

  SurvivalCurve(RiskTable table, Arm arm) {
    this.table = table;
    this.arm = arm;
    survival = table.survival(arm);
    varianceOfLog = new double[table.size()];
    double sum = 0;
    for (int slot = 0; slot < table.size(); slot++) {
      sum +=
          RiskTable.ratio(
              table.hazard(arm, slot), table.atRisk(arm, slot) - table.events(arm, slot));
      varianceOfLog[slot] = sum;
    }
  }

  Arm arm() {
    return arm;
  }

  /** The arm's longest follow-up. */
  double end() {
    return table.largestTime(arm, 1);
  }

  /** The lowest point of the band. */
  double lowest() {
    return IntStream.range(0, table.size())
        .filter(slot -> table.events(arm, slot) > 0)
        .mapToDouble(slot -> limit(slot, Z))
        .min()
        .orElse(1);
  }

  int atRisk(double time) {
    int slots = table.slotsThrough(time);
    boolean onSlot = slots > 0 && table.time(slots - 1) >= time - table.tolerance();
    return table.atRisk(arm, onSlot ? slots - 1 : slots);
  }

  double survival(double time) {
    return limit(table.slotsThrough(time) - 1, 0);
  }

  double lower(double time) {
    return limit(table.slotsThrough(time) - 1, Z);
  }

  double upper(double time) {
    return limit(table.slotsThrough(time) - 1, -Z);
  }

  private double limit(int slot, double z) {
    double share = slot < 0 ? 1 : survival[slot];
    if (share == 0 || share == 1) {
      return share;
    }
    double error = Math.sqrt(varianceOfLog[slot]) / -StrictMath.log(share);
    return StrictMath.pow(share, StrictMath.exp(z * error));
  }
}

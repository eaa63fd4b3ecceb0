package org.pemax.stats.effects;

import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.ArmInfluence;

/**
 * The difference in restricted mean survival, treatment less control, in the trial's unit of time.
 * Its error is unpooled: a member of arm g adds -s_g r(A_g / (Y_g - d_g), dL_g) to its unit, where
 * A_g is the area under S_g from there to the horizon.
 */
public record YearsOfLifeSaved(
    double horizon,
    double estimate,
    double standardError,
    double treatmentMean,
    double controlMean) {

  /** A curve is taken as level past the end of its follow-up. */
  public static YearsOfLifeSaved of(Snapshot snapshot, double horizon) {
    RiskTable table = snapshot.table();
    NotEstimableException.unless(
        table.members(Arm.TREATMENT) > 0 && table.members(Arm.CONTROL) > 0,
        "an arm has no members");
    NotEstimableException.unless(horizon > 0, "an arm has too few members followed beyond time 0");
    double[] influence = new double[snapshot.units().size()];
    double[] f = new double[table.size()];
    double treated = restrictedMean(table, Arm.TREATMENT, horizon, f);
    double magnitude = ArmInfluence.add(snapshot, Arm.TREATMENT, f, influence);
    double control = restrictedMean(table, Arm.CONTROL, horizon, f);
    magnitude += ArmInfluence.add(snapshot, Arm.CONTROL, f, influence);
    return new YearsOfLifeSaved(
        horizon, treated - control, Sums.standardError(influence, magnitude), treated, control);
  }

  /** Also fills {@code f} with the function whose residuals are the arm's influence values. */
  private static double restrictedMean(RiskTable table, Arm arm, double horizon, double[] f) {
    double[] curve = table.survival(arm);
    double sign = arm == Arm.TREATMENT ? -1 : 1;
    double area = 0;
    double end = horizon;
    for (int slot = table.size() - 1; slot >= 0; slot--) {
      if (table.time(slot) < horizon) {
        area += curve[slot] * (end - table.time(slot));
        end = table.time(slot);
      }
      f[slot] = sign * RiskTable.ratio(area, table.atRisk(arm, slot) - table.events(arm, slot));
    }
    return area + end;
  }
}

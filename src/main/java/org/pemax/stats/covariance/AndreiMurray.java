package org.pemax.stats.covariance;

import static org.pemax.stats.data.RiskTable.ratio;

import java.util.List;
import org.pemax.input.BadInputException;
import org.pemax.stats.Sums;
import org.pemax.stats.covariance.SharedGrid.Placement;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.Statistic;

/**
 * The covariance of Andrei and Murray (2004) between two looks, in linear time. Each arm's curve
 * and hazard come from the later look; weights, limits and numbers at risk from each statistic's
 * own. Their double integral over pairs of times factors into one residual a member.
 */
final class AndreiMurray {
  /** A difference this small beside its first term is rounding error. */
  private static final double CANCELLED = 1e-12;

  private final SharedGrid grid;
  private final Arm arm;
  private final double[] hazard;
  private final double[] survival;

  private AndreiMurray(SharedGrid grid, Arm arm) {
    this.grid = grid;
    this.arm = arm;
    hazard = new double[grid.times.length];
    survival = new double[hazard.length];
    Placement later = grid.later;
    double surviving = 1;
    for (int point = 0; point < hazard.length; point++) {
      hazard[point] = later.hasSlotAt(point) ? later.table.hazard(arm, later.slotFrom(point)) : 0;
      surviving *= 1 - hazard[point];
      survival[point] = surviving;
    }
  }

  /** The later look's statistics (rows) against the earlier look's (columns). */
  static double[][] covariance(List<Statistic> statistics, Snapshot earlier, Snapshot later) {
    requirePairs(later);
    SharedGrid grid = new SharedGrid(earlier.table(), later.table());
    int count = statistics.size();
    double[][] marginal = new double[count][count];
    double[][][] residualsThen = new double[2][count][];
    double[][][] residualsNow = new double[2][count][];
    for (int g = 0; g < 2; g++) {
      AndreiMurray inArm = new AndreiMurray(grid, Arm.of(g == 1));
      double[][] kernelsThen = new double[count][];
      double[][] kernelsNow = new double[count][];
      for (int s = 0; s < count; s++) {
        kernelsThen[s] = inArm.kernel(statistics.get(s), grid.earlier);
        kernelsNow[s] = inArm.kernel(statistics.get(s), grid.later);
        residualsThen[g][s] =
            later
                .units()
                .align(earlier.units(), inArm.residuals(kernelsThen[s], earlier, grid.earlier));
        residualsNow[g][s] = inArm.residuals(kernelsNow[s], later, grid.later);
      }
      for (int row = 0; row < count; row++) {
        for (int column = 0; column < count; column++) {
          marginal[row][column] += inArm.withinArm(kernelsNow[row], kernelsThen[column]);
        }
      }
    }
    double[][] block = new double[count][count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        double betweenArms =
            Sums.ofProducts(residualsNow[0][row], residualsThen[1][column])
                + Sums.ofProducts(residualsNow[1][row], residualsThen[0][column]);
        double difference = marginal[row][column] - betweenArms;
        block[row][column] =
            Math.abs(difference) <= CANCELLED * marginal[row][column] ? 0 : difference;
      }
    }
    return block;
  }

  private static void requirePairs(Snapshot snapshot) {
    BadInputException.require(
        snapshot.atMostOneAnArm(),
        "The andrei-murray covariance needs at most one member an arm in each unit, and these"
            + " data hold matched sets or clusters. Use the influence covariance.");
  }

  private double[] kernel(Statistic statistic, Placement own) {
    if (statistic instanceof LogRank logRank) {
      return logRankKernel(logRank, own);
    }
    if (statistic instanceof KaplanMeier kaplanMeier) {
      return areaKernel(kaplanMeier, own);
    }
    throw new IllegalArgumentException("The paper has no kernel for " + statistic.label());
  }

  private double[] logRankKernel(LogRank statistic, Placement own) {
    RiskTable table = own.table;
    double[] weights = statistic.weights(table);
    Double horizon = statistic.horizon();
    double end = horizon == null ? Double.POSITIVE_INFINITY : horizon + table.tolerance();
    double[] kernel = new double[hazard.length];
    for (int point = 0; point < kernel.length && grid.times[point] <= end; point++) {
      int slot = own.slotFrom(point);
      if (slot < table.size()) {
        double product =
            (double) table.atRisk(Arm.TREATMENT, slot) * table.atRisk(Arm.CONTROL, slot);
        kernel[point] = weights[slot] * product / table.atRisk(slot);
      }
    }
    return kernel;
  }

  private double[] areaKernel(KaplanMeier statistic, Placement own) {
    double[] weights = statistic.weights(own.table);
    double end = statistic.limit(own.table);
    double[] kernel = new double[hazard.length];
    double area = 0;
    for (int point = kernel.length - 1; point >= 0; point--) {
      if (grid.times[point] < end) {
        int slot = own.slotThrough(point);
        area += (slot < 0 ? 1 : weights[slot]) * survival[point] * (end - grid.times[point]);
        kernel[point] = area;
        end = grid.times[point];
      }
    }
    return kernel;
  }

  private double withinArm(double[] first, double[] second) {
    double sum = 0;
    for (int point = 0; point < hazard.length; point++) {
      if (hazard[point] > 0) {
        sum += first[point] * second[point] * hazard[point] / atRisk(grid.later, point);
      }
    }
    return sum;
  }

  /** r(h / Y_g, dL_g) of this arm's member of each unit. */
  private double[] residuals(double[] kernel, Snapshot snapshot, Placement own) {
    double[] byUnit = new double[snapshot.units().size()];
    double expected = 0;
    double jump = 0;
    int point = 0;
    for (int member = 0; member < snapshot.size(); member++) {
      for (; point <= own.point(snapshot.slot(member)); point++) {
        jump = ratio(kernel[point], atRisk(own, point));
        expected += jump * hazard[point];
      }
      if (Arm.of(snapshot.treated(member)) == arm) {
        byUnit[snapshot.unit(member)] = (snapshot.event(member) ? jump : 0) - expected;
      }
    }
    return byUnit;
  }

  private int atRisk(Placement look, int point) {
    return look.table.atRisk(arm, look.slotFrom(point));
  }
}

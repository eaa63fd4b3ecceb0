package org.pemax.stats.statistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.FixedTime.Variance;

/**
 * A {@link FixedTime} worked out on a snapshot. A member of arm g adds -s_g phi'(S_g) S_g r(1 /
 * (Y_g - d_g), dL_g) up to the time; the paper's own variance has 1 / Y_g there.
 */
public final class FixedTimeComparison {
  private static final int SMALLEST_ARM = 30;

  /** Greenwood's sum and the cross products cancel only to this share. */
  private static final double CANCELLED = 1e-12;

  private final FixedTime statistic;
  private final Snapshot snapshot;
  private final double[] fromTreated;
  private final double[] fromControl;
  private final List<String> warnings = new ArrayList<>();
  private double value;
  private double greenwood;
  private double magnitude;

  public FixedTimeComparison(FixedTime statistic, Snapshot snapshot, List<Stratum> strata) {
    this.statistic = statistic;
    this.snapshot = snapshot;
    fromTreated = new double[snapshot.units().size()];
    fromControl = new double[fromTreated.length];
    requireBothArms(strata);
    warnings.addAll(smallStrata(strata));
    for (Stratum stratum : strata) {
      value += add(stratum, Arm.TREATMENT, fromTreated) - add(stratum, Arm.CONTROL, fromControl);
    }
  }

  /** The arm's Kaplan-Meier estimate; refuses a time to which nobody in it was followed. */
  public static double survival(Stratum stratum, Arm arm, double time) {
    RiskTable table = stratum.table();
    NotEstimableException.unless(table.members(arm) > 0, "an arm has no members");
    double survival = 1;
    for (int slot = 0, slots = table.slotsThrough(time); slot < slots; slot++) {
      survival *= 1 - table.hazard(arm, slot);
    }
    double longest = table.largestTime(arm, 1);
    if (time > longest + table.tolerance()) {
      throw new NotEstimableException(
          "time %s lies beyond the follow-up of an arm%s, which ends at %s%s"
              .formatted(
                  Figures.plain(time),
                  stratum.where(),
                  Figures.significant(longest, 6),
                  survival == 0 ? " with a survival of 0" : ""));
    }
    return survival;
  }

  static void requireBothArms(List<Stratum> strata) {
    for (Stratum stratum : strata) {
      if (stratum.smallerArm() == 0) {
        throw new NotEstimableException(
            stratum.name().isEmpty()
                ? "an arm has no members"
                : "there is one arm only" + stratum.where());
      }
    }
  }

  /** A clause on the first stratum that is too small; none if there is none. */
  static List<String> smallStrata(List<Stratum> strata) {
    return strata.stream()
        .filter(stratum -> !stratum.name().isEmpty() && stratum.smallerArm() < SMALLEST_ARM)
        .limit(1)
        .map(
            stratum ->
                "an arm has under %s members%s, and small strata raise the type I error"
                    .formatted(SMALLEST_ARM, stratum.where()))
        .toList();
  }

  public Score score() {
    double[] influence = new double[fromTreated.length];
    Arrays.setAll(influence, unit -> fromTreated[unit] + fromControl[unit]);
    return new Score(value, influence, magnitude, statistic.time(), null, List.copyOf(warnings));
  }

  public double value() {
    return value;
  }

  /** By the statistic's own choice of variance. */
  public double standardError() {
    if (statistic.variance() == Variance.INDEPENDENT) {
      return Sums.standardError(greenwood, magnitude);
    }
    if (statistic.variance() == Variance.SU && snapshot.atMostOneAnArm()) {
      double variance = greenwood + 2 * Sums.ofProducts(fromTreated, fromControl);
      return Sums.standardError(variance > CANCELLED * greenwood ? variance : 0, magnitude);
    }
    return Sums.standardError(score().influence(), magnitude);
  }

  /** Adds the arm's influence values, and returns phi(S_g). */
  private double add(Stratum stratum, Arm arm, double[] influence) {
    RiskTable table = stratum.table();
    double survival = survival(stratum, arm, statistic.time());
    double scale = survival * statistic.transform().slope(survival);
    if (survival == 0 || survival == 1) {
      onExtreme(stratum, survival, Double.isFinite(scale));
    }
    double[] f = new double[table.size()];
    for (int slot = 0, slots = table.slotsThrough(statistic.time()); slot < slots; slot++) {
      double atRisk = table.atRisk(arm, slot);
      double survivors = atRisk - table.events(arm, slot);
      greenwood += scale * scale * RiskTable.ratio(table.events(arm, slot), atRisk * survivors);
      f[slot] =
          RiskTable.ratio(
              arm == Arm.TREATMENT ? -scale : scale,
              statistic.variance() == Variance.SU ? atRisk : survivors);
    }
    magnitude += ArmInfluence.add(stratum.part(), arm, f, influence);
    return statistic.transform().value(survival);
  }

  private void onExtreme(Stratum stratum, double survival, boolean defined) {
    String found =
        "an arm has a survival of %s at time %s%s"
            .formatted(Figures.plain(survival), Figures.plain(statistic.time()), stratum.where());
    NotEstimableException.unless(
        defined,
        "%s, where the %s transform cannot be used"
            .formatted(found, Names.of(statistic.transform())));
    if (warnings.stream().noneMatch(clause -> clause.startsWith("an arm has a survival"))) {
      warnings.add(found + ", so it adds no variance and the normal approximation may be poor");
    }
  }
}

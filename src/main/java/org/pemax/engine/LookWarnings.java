package org.pemax.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pemax.protocol.Information;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.Boundary;
import org.pemax.stats.boundary.BoundaryProblem;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Score;
import org.pemax.stats.statistic.Skew;

/** What the board should know beside a look's numbers. No sentence names an arm. */
final class LookWarnings {
  private static final double UNEQUAL_ALLOCATION = 1.5;
  private static final int FEW_EVENTS = 100;

  /** That of 4 at risk against 5; less than this arises by chance in any small trial. */
  private static final double UNEQUAL_AT_RISK = 1.0 / 9;

  /** Where the type I error reaches about 1.05 times alpha. */
  private static final double ONE_SIDED_SKEWNESS = 0.015;

  private static final double TWO_SIDED_SKEWNESS = 0.09;

  private final Protocol protocol;
  private final RiskTable table;
  private final Measurement measurement;
  private final List<String> warnings = new ArrayList<>();

  LookWarnings(Protocol protocol, Snapshot snapshot, Measurement measurement) {
    this.protocol = protocol;
    table = snapshot.table();
    this.measurement = measurement;
    onData();
    for (int s = 0; s < protocol.statistics().size(); s++) {
      onStatistic(s);
    }
  }

  List<String> list() {
    return List.copyOf(warnings);
  }

  void onSpending(AlphaStep step, List<LookResult> earlier) {
    Information information = protocol.information();
    Integer planned = information == null ? null : information.events();
    if (earlier.stream().anyMatch(look -> look.finalLook() && look.boundary() != null)) {
      warnings.add("An earlier look was final and spent all alpha, so this one has no boundary.");
    } else if (!measurement.anyUsable()) {
      warnings.add(
          "No statistic could be used, so this look has no boundary and spends nothing"
              + (step.finalLook() ? "." : "; its alpha carries forward."));
    } else if (step.spent() == 0) {
      warnings.add(
          "The information gained since the last look allows no further alpha, so this look has"
              + " no boundary and cannot cross.");
    } else if (planned != null && table.totalEvents() > planned) {
      warnings.add(
          "There are more events than planned (%s against %s), so this look is final."
              .formatted(table.totalEvents(), planned));
    } else if (step.finalLook() && step.fraction() < 1) {
      warnings.add(
          "This final look comes before the planned information, and spends all alpha that is"
              + " left.");
    }
  }

  void onBoundary(BoundaryProblem problem, Boundary boundary) {
    if (problem.repaired()) {
      warnings.add(
          "The estimated correlation matrix has negative eigenvalues. They were set to 0, and the"
              + " diagonal rescaled to 1, for the boundary.");
    }
    warnings.addAll(boundary.warnings());
  }

  void onCrossing(double[] z) {
    if (Arrays.stream(z).anyMatch(one -> one > 0) && Arrays.stream(z).anyMatch(one -> one < 0)) {
      warnings.add("The statistics point in opposite directions; the curves may cross.");
    }
  }

  private void onData() {
    int treated = table.members(Arm.TREATMENT);
    int control = table.members(Arm.CONTROL);
    if (table.totalEvents() == 0) {
      warnings.add(table.members() == 0 ? "No member has entered." : "There are no events.");
      return;
    }
    if (treated == 0 || control == 0) {
      warnings.add("One arm has no members.");
      return;
    }
    if (table.totalEvents(Arm.TREATMENT) == 0 || table.totalEvents(Arm.CONTROL) == 0) {
      warnings.add("All events are in one arm, so the normal approximation may be poor.");
    }
    if (protocol.skewCorrection()) {
      warnings.add(
          "Each z is corrected for skewness, so it may be nearer 0 than its value over its standard"
              + " error. The intervals are not corrected.");
    } else if (Math.max(treated, control) > UNEQUAL_ALLOCATION * Math.min(treated, control)
        && table.totalEvents() < FEW_EVENTS) {
      warnings.add(
          "One arm is over 1.5 times the other and there are under 100 events, so the type I"
              + " error can be above alpha.");
    } else if (skewed()) {
      warnings.add(
          "The arms' numbers at risk are unequal enough to skew the statistics, so the type I error"
              + " can be above alpha.");
    }
  }

  /** One tail gains what the other loses, so a two-sided test bears much more. */
  private boolean skewed() {
    Skew skew = Skew.of(table);
    return Math.abs(skew.imbalance()) > UNEQUAL_AT_RISK
        && (protocol.sides() == 1
            ? skew.skewness() < -ONE_SIDED_SKEWNESS
            : Math.abs(skew.skewness()) > TWO_SIDED_SKEWNESS);
  }

  private void onStatistic(int statistic) {
    String label = protocol.statistics().get(statistic).label();
    Score score = measurement.score(statistic);
    if (measurement.usable(statistic)) {
      score.warnings().forEach(clause -> warnings.add(label + ": " + clause + "."));
    } else {
      String cause =
          score.obstacle() == null ? "its standard error is zero or undefined" : score.obstacle();
      warnings.add(label + " is left out of this look: " + cause + ".");
    }
  }
}

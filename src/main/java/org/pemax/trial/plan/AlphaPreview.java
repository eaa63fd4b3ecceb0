package org.pemax.trial.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.AlphaStep;
import org.pemax.protocol.Information;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;

/** What each look would spend if the trial went to plan. It uses no data. */
public record AlphaPreview(String spending, List<Row> looks) {

  /**
   * One planned look.
   *
   * @param assumed whether its trigger does not fix its information fraction, so that the look is
   *     spaced evenly between those around it
   */
  public record Row(
      int look,
      String trigger,
      double informationFraction,
      boolean assumed,
      double alphaSpent,
      double alphaCumulative) {}

  public static AlphaPreview of(Protocol protocol) {
    String spending = protocol.spending().describe();
    if (protocol.looks().isEmpty()) {
      double alpha = protocol.alpha();
      return new AlphaPreview(spending, List.of(new Row(1, "on request", 1, false, alpha, alpha)));
    }
    List<@Nullable Double> fixed = fixedFractions(protocol);
    List<Row> rows = new ArrayList<>();
    AlphaStep step = new AlphaStep(0, false, 0, 0);
    for (int i = 0; i < fixed.size() && !step.finalLook(); i++) {
      double fraction = fraction(fixed.subList(i, fixed.size()), step.fraction());
      step = AlphaStep.at(protocol, fraction, i == fixed.size() - 1, step.cumulative());
      String trigger = protocol.looks().get(i).describe(protocol.layout().timeUnit());
      rows.add(
          new Row(i + 1, trigger, fraction, fixed.get(i) == null, step.spent(), step.cumulative()));
    }
    return new AlphaPreview(spending, List.copyOf(rows));
  }

  /** The first look's fraction: its own, or an even step towards the next that is fixed. */
  private static double fraction(List<@Nullable Double> remaining, double previous) {
    for (int i = 0; i < remaining.size(); i++) {
      Double target = remaining.get(i);
      if (target != null) {
        return i == 0 ? target : previous + (target - previous) / (i + 1);
      }
    }
    return remaining.size() == 1 ? 1 : previous + (1 - previous) / remaining.size();
  }

  private static List<@Nullable Double> fixedFractions(Protocol protocol) {
    Information information = protocol.information();
    Information.Calendar calendar = information == null ? null : information.calendar();
    CalendarTime lastPlanned = calendar == null ? null : calendar.start();
    List<@Nullable Double> fractions = new ArrayList<>();
    for (PlannedLook look : protocol.looks()) {
      Integer events = look.events();
      if (information == null) {
        fractions.add(1.0);
      } else if (calendar == null) {
        fractions.add(events == null ? null : information.fraction(events, null));
      } else {
        CalendarTime cutoff = events == null ? Cutoffs.earliest(look, lastPlanned, protocol) : null;
        lastPlanned = look.unplanned() ? lastPlanned : cutoff;
        fractions.add(cutoff == null ? null : information.fraction(0, cutoff));
      }
    }
    return fractions;
  }
}

package org.pemax.stats.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.stats.Normal;
import org.pemax.stats.method.MethodResult.Convergence;
import org.pemax.stats.method.MethodResult.Interval;
import org.pemax.stats.regression.Coefficient;

/** Lays out any result: first the table that bears its title, then the details that it has. */
final class ResultTables {
  /** The most effects of units that a table shows, or a look stores. */
  static final int MOST_UNITS = 50;

  private final MethodResult result;
  private final List<List<String>> summary = new ArrayList<>();
  private final List<ResultTable> tables = new ArrayList<>();

  ResultTables(MethodResult result) {
    this.result = result;
  }

  List<ResultTable> all() {
    addEstimate();
    addTest();
    tables.add(
        new ResultTable(
            result.title(), List.of("Measure", "Value"), List.copyOf(summary), result.warnings()));
    detail(
        "By arm",
        List.of("Measure", "Treatment", "Control"),
        result.byArm(),
        row -> List.of(row.measure(), figure(row.treatment()), figure(row.control())));
    detail(
        "Events",
        List.of("Group", "Members", "Observed", "Expected"),
        result.counts(),
        row ->
            List.of(
                row.group(),
                String.valueOf(row.members()),
                String.valueOf(row.observed()),
                Figures.fixed(row.expected(), 2)));
    detail(
        "Coefficients",
        List.of("Term", "Estimate", "Robust error", "Two-sided p"),
        result.coefficients(),
        ResultTables::coefficient);
    if (result.stratumEffects() != null) {
      addEffects(result.stratumEffects());
    }
    return List.copyOf(tables);
  }

  private void addEstimate() {
    line(
        "Pairs or sets, members, events",
        "%s, %s, %s".formatted(result.pairs(), result.members(), result.events()));
    line("Time or horizon", result.horizon());
    line(String.valueOf(result.estimand()), result.estimate());
    Interval interval = result.interval();
    if (interval != null) {
      line(
          Figures.plain(100 * interval.level()) + "% confidence interval",
          figure(interval.lower()) + " to " + figure(interval.upper()));
    }
    line("Standard error of its logarithm", result.standardErrorOfLog());
  }

  private void addTest() {
    line("Score", result.score());
    line(
        result.score() == null ? "Standard error" : "Standard error of the score",
        result.standardError());
    if (result.z() != null) {
      String direction =
          result.method() == Method.TREND ? "hazard rises with the score" : "favours treatment";
      line("z (positive: " + direction + ")", Figures.fixed(result.z(), 3));
      line("One-sided p", Figures.pValue(result.pOneSided()));
    }
    line(result.z() == null ? "p" : "Two-sided p", Figures.pValue(result.pTwoSided()));
    line("Chi-square on " + result.df() + " df", Figures.fixed(result.chiSquare(), 3));
    line("Working correlation", result.workingCorrelation());
    Convergence ending = result.convergence();
    if (ending != null) {
      line("Converged", (ending.converged() ? "yes" : "no") + ", " + ending.steps() + " steps");
    }
  }

  private void addEffects(StratumEffects effects) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Smallest", figure(effects.smallest())));
    rows.add(List.of("Median", figure(effects.median())));
    rows.add(List.of("Largest", figure(effects.largest())));
    List<String> notes = new ArrayList<>();
    notes.add(
        "Hazards relative to the first unit with an event. Units with no event (%s) have an effect of 0 and are not in the range."
            .formatted(effects.withoutEvent()));
    List<StratumEffects.Unit> units = effects.units();
    if (units != null && units.size() <= MOST_UNITS) {
      units.forEach(unit -> rows.add(List.of("Pair " + unit.pair(), figure(unit.effect()))));
    } else {
      notes.add("pemax test --json lists every unit's effect.");
    }
    tables.add(new ResultTable("Stratum effects", List.of("Unit", "exp(beta)"), rows, notes));
  }

  private <T> void detail(
      String title, List<String> headings, @Nullable List<T> items, Function<T, List<String>> row) {
    if (items != null) {
      tables.add(new ResultTable(title, headings, items.stream().map(row).toList(), List.of()));
    }
  }

  private void line(String name, @Nullable Double value) {
    if (value != null) {
      line(name, figure(value));
    }
  }

  private void line(String name, String value) {
    summary.add(List.of(name, value));
  }

  private static List<String> coefficient(Coefficient row) {
    return List.of(
        row.term(),
        figure(row.estimate()),
        figure(row.standardError()),
        Figures.pValue(2 * Normal.upperTail(Math.abs(row.estimate() / row.standardError()))));
  }

  private static String figure(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e9)
        ? Figures.significant(value, size < 1e5 ? 5 : 9)
        : String.format(Locale.ROOT, "%.3e", value);
  }
}

package org.pemax.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.simulation.Design;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.OperatingCharacteristics;
import org.pemax.simulation.PowerCurve;
import org.pemax.simulation.SimulationResult;

/** A simulation's result as tables for the terminal. */
final class SimulationText {
  private SimulationText() {}

  static void print(Design design, SimulationResult result, PrintWriter out) {
    OperatingCharacteristics own = result.methods().get(0);
    String measure = result.noEffect() ? "Type I error" : "Power";
    String unit = Names.of(design.protocol().layout().timeUnit());
    out.printf(
        "%s of %s: %s, at %s-sided alpha %s%n",
        measure,
        own.label(),
        rate(own.rejection()),
        design.protocol().sides() == 1 ? "one" : "two",
        Figures.plain(design.protocol().alpha()));
    out.printf(
        "%s trials of %s pairs, seed %s. Monte Carlo standard errors are in brackets.%n",
        result.replicates(), design.scenario().pairs(), result.seed());
    byMethod(
        result,
        List.of(measure, "For treatment", "Events at stop", "Pairs at stop", "Stop (" + unit + ")"),
        method ->
            List.of(
                rate(method.rejection()),
                rate(method.favouringTreatment()),
                mean(method.events()),
                mean(method.pairs()),
                mean(method.duration())),
        out);
    byMethod(
        result,
        result.looks().stream().map(look -> "Crosses at look " + look.look()).toList(),
        method -> method.crossingsByLook().stream().map(SimulationText::rate).toList(),
        out);
    printDrivers(own, out);
    printLooks(result, unit, out);
    PowerCurve curve = result.curve();
    if (curve != null) {
      printCurve(curve, out);
    }
    printWarnings(result.warnings(), out);
  }

  static String rate(Estimate rate) {
    return Figures.fixed(rate.value(), 4) + " (" + Figures.fixed(rate.standardError(), 4) + ")";
  }

  static String mean(@Nullable Estimate mean) {
    if (mean == null) {
      return "-";
    }
    int decimals = mean.value() < 20 ? 3 : 2;
    return "%s (%s)"
        .formatted(
            Figures.fixed(mean.value(), decimals), Figures.fixed(mean.standardError(), decimals));
  }

  static void printWarnings(List<String> warnings, PrintWriter out) {
    if (!warnings.isEmpty()) {
      out.println();
      warnings.forEach(out::println);
    }
  }

  private static void byMethod(
      SimulationResult result,
      List<String> headings,
      Function<OperatingCharacteristics, List<String>> cells,
      PrintWriter out) {
    TextTable table = new TextTable(row("Method", headings));
    result.methods().forEach(method -> table.add(row(method.label(), cells.apply(method))));
    out.println();
    table.print(out);
  }

  private static void printDrivers(OperatingCharacteristics own, PrintWriter out) {
    if (own.drivers().size() > 1) {
      TextTable table = new TextTable(List.of("Crossing driven by", "Share of trials"));
      own.drivers().forEach(driver -> table.add(List.of(driver.statistic(), rate(driver.share()))));
      out.println();
      table.print(out);
    }
  }

  private static void printLooks(SimulationResult result, String unit, PrintWriter out) {
    TextTable table =
        new TextTable(
            List.of(
                "Look, if no trial stops", "Triggered", "At (" + unit + ")", "Pairs", "Events"));
    for (SimulationResult.LookTiming look : result.looks()) {
      table.add(
          List.of(
              String.valueOf(look.look()),
              rate(look.triggered()),
              mean(look.time()),
              mean(look.pairs()),
              mean(look.events())));
    }
    out.println();
    table.print(out);
  }

  private static void printCurve(PowerCurve curve, PrintWriter out) {
    String axis =
        curve.over() == PowerCurve.Axis.PAIRS ? "Power by pairs" : "Power by hazard ratio";
    TextTable table =
        new TextTable(row(axis, curve.values().stream().map(Figures::plain).toList()));
    for (PowerCurve.Series series : curve.series()) {
      table.add(
          row(series.label(), series.rejection().stream().map(SimulationText::rate).toList()));
    }
    out.println();
    table.print(out);
  }

  private static List<String> row(String first, List<String> rest) {
    List<String> row = new ArrayList<>(List.of(first));
    row.addAll(rest);
    return row;
  }
}

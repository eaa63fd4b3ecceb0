package org.pemax.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.simulation.Design;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.OperatingCharacteristics;
import org.pemax.simulation.SimulationResult;
import org.pemax.stats.method.ResultTable;

/** Sets out a simulation's result, with the methods side by side. */
public final class SimulationSummary {
  static final String BRACKETS = "Monte Carlo standard errors are in brackets.";

  private SimulationSummary() {}

  /** It leaves out the power curve, which a page draws and a terminal lists. */
  public static Outline of(Design design, SimulationResult result) {
    OperatingCharacteristics own = result.methods().get(0);
    String measure = result.noEffect() ? "Type I error" : "Power";
    String unit = Names.of(design.protocol().layout().timeUnit());
    List<ResultTable> tables = new ArrayList<>();
    tables.add(
        byMethod(
            measure + ", and the mean size of the trial when it stops",
            result,
            List.of(
                measure, "For treatment", "Events at stop", "Pairs at stop", "Stop (" + unit + ")"),
            method ->
                List.of(
                    rate(method.rejection()),
                    rate(method.favouringTreatment()),
                    mean(method.events()),
                    mean(method.pairs()),
                    mean(method.duration()))));
    tables.add(
        byMethod(
            "Share of trials that first cross at each look",
            result,
            result.looks().stream().map(look -> "Crosses at look " + look.look()).toList(),
            method -> method.crossingsByLook().stream().map(SimulationSummary::rate).toList()));
    if (own.drivers().size() > 1) {
      tables.add(drivers(own));
    }
    tables.add(looks(result, unit));
    return new Outline(
        "%s of %s: %s, at %s alpha %s"
            .formatted(
                measure,
                own.label(),
                rate(own.rejection()),
                Words.sides(design.protocol()),
                Figures.plain(design.protocol().alpha())),
        List.of(
            "%s trials of %s pairs, seed %s. %s"
                .formatted(
                    result.replicates(), design.scenario().pairs(), result.seed(), BRACKETS)),
        tables,
        result.warnings());
  }

  public static String rate(Estimate rate) {
    return rate.describe(4);
  }

  public static List<String> row(String first, List<String> rest) {
    List<String> row = new ArrayList<>(List.of(first));
    row.addAll(rest);
    return row;
  }

  static String mean(@Nullable Estimate mean) {
    return mean == null ? "-" : mean.describe(mean.value() < 20 ? 3 : 2);
  }

  private static ResultTable byMethod(
      String title,
      SimulationResult result,
      List<String> headings,
      Function<OperatingCharacteristics, List<String>> cells) {
    return new ResultTable(
        title,
        row("Method", headings),
        result.methods().stream().map(method -> row(method.label(), cells.apply(method))).toList(),
        List.of());
  }

  private static ResultTable drivers(OperatingCharacteristics own) {
    return new ResultTable(
        "The largest statistic at the crossing",
        List.of("Crossing driven by", "Share of trials"),
        own.drivers().stream().map(one -> List.of(one.statistic(), rate(one.share()))).toList(),
        List.of());
  }

  private static ResultTable looks(SimulationResult result, String unit) {
    return new ResultTable(
        "When the looks fall",
        List.of("Look, if no trial stops", "Triggered", "At (" + unit + ")", "Pairs", "Events"),
        result.looks().stream()
            .map(
                look ->
                    List.of(
                        String.valueOf(look.look()),
                        rate(look.triggered()),
                        mean(look.time()),
                        mean(look.pairs()),
                        mean(look.events())))
            .toList(),
        List.of());
  }
}

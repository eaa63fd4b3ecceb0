package org.pemax.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.report.summary.Outline;
import org.pemax.report.summary.SimulationSummary;
import org.pemax.report.summary.SizeSummary;
import org.pemax.simulation.Design;
import org.pemax.simulation.PowerCurve;
import org.pemax.simulation.SimulationResult;
import org.pemax.simulation.SizeResult;
import org.pemax.stats.method.ResultTable;

/** A simulation's or a size's result for the terminal. */
final class SimulationText {
  private SimulationText() {}

  static void print(Design design, SimulationResult result, PrintWriter out) {
    PowerCurve curve = result.curve();
    print(SimulationSummary.of(design, result), curve == null ? null : table(curve), out);
  }

  static void print(SizeResult result, PrintWriter out) {
    print(SizeSummary.of(result), null, out);
  }

  private static void print(Outline outline, @Nullable TextTable curve, PrintWriter out) {
    out.println(outline.headline());
    outline.sentences().forEach(out::println);
    for (ResultTable table : outline.tables()) {
      out.println();
      TextTable.of(table).print(out);
    }
    if (curve != null) {
      out.println();
      curve.print(out);
    }
    if (!outline.warnings().isEmpty()) {
      out.println();
      outline.warnings().forEach(out::println);
    }
  }

  private static TextTable table(PowerCurve curve) {
    String axis =
        curve.over() == PowerCurve.Axis.PAIRS ? "Power by pairs" : "Power by hazard ratio";
    TextTable table =
        new TextTable(
            SimulationSummary.row(axis, curve.values().stream().map(Figures::plain).toList()));
    for (PowerCurve.Series series : curve.series()) {
      table.add(
          SimulationSummary.row(
              series.label(), series.rejection().stream().map(SimulationSummary::rate).toList()));
    }
    return table;
  }
}

package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.report.document.Table;
import org.pemax.report.summary.Words;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.PowerCurve;

/** Simulated power of several tests, against the number of pairs or the hazard ratio. */
public final class PowerChart {
  private PowerChart() {}

  /** {@code target}, if given, is drawn as a level. */
  public static Chart of(PowerCurve curve, @Nullable Double target) {
    String setting = Words.capital(Names.of(curve.over()).replace('-', ' '));
    List<Double> values = curve.values();
    Axis x = Axis.rounded(setting, Collections.min(values), Collections.max(values));
    Plot plot = new Plot(x, Axis.rounded("Power", 0, 1), 230, 0);
    Chart chart =
        new Chart(
            "Power",
            "Each point is the share of simulated trials that crossed the boundary. The table gives"
                + " its Monte Carlo standard error in brackets.",
            List.of(plot.canvas()),
            numbers(setting, curve));
    for (int s = 0; s < curve.series().size(); s++) {
      PowerCurve.Series series = curve.series().get(s);
      plot.line(
          IntStream.range(0, values.size())
              .mapToObj(i -> new Point(values.get(i), series.rejection().get(i).value()))
              .toList(),
          Pen.series(s));
      chart.key(Pen.series(s), series.label());
    }
    if (target != null) {
      plot.level(target, Pen.PLAN);
      chart.key(Pen.PLAN, "Target (" + Figures.plain(target) + ")");
    }
    return chart;
  }

  private static Table numbers(String setting, PowerCurve curve) {
    List<String> headings = new ArrayList<>(List.of(setting));
    curve.series().forEach(series -> headings.add(series.label()));
    Table table = new Table("Simulated power", Table.Layout.FIGURES, headings);
    for (int i = 0; i < curve.values().size(); i++) {
      List<String> row = new ArrayList<>(List.of(Figures.plain(curve.values().get(i))));
      for (PowerCurve.Series series : curve.series()) {
        Estimate power = series.rejection().get(i);
        row.add(
            Figures.fixed(power.value(), 3) + " (" + Figures.fixed(power.standardError(), 3) + ")");
      }
      table.row(row, false);
    }
    return table;
  }
}

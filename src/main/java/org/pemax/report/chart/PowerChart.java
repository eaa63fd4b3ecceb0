package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pemax.input.Figures;
import org.pemax.report.document.Table;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.PowerCurve;

/** Simulated power of several tests, against the number of pairs or the hazard ratio. */
public final class PowerChart {
  private PowerChart() {}

  /** With {@code noEffect}, the arms have the same hazards unless the curve itself varies them. */
  public static Chart of(PowerCurve curve, boolean noEffect) {
    boolean overPairs = curve.over() == PowerCurve.Axis.PAIRS;
    String measure = noEffect && overPairs ? "Type I error" : "Power";
    String setting = overPairs ? "Pairs" : "Hazard ratio";
    List<Double> values = curve.values();
    Axis x = Axis.rounded(setting, Collections.min(values), Collections.max(values));
    Plot plot =
        new Plot(x, Axis.rounded(measure, 0, noEffect && overPairs ? highest(curve) : 1), 300, 0);
    Chart chart =
        new Chart(
            measure + (overPairs ? " by number of pairs" : " by hazard ratio"),
            "Each point is the share of simulated trials that crossed the boundary. "
                + (overPairs
                    ? "The looks' event counts are scaled with the pairs."
                    : "Treatment's hazard is that multiple of control's at all times.")
                + " The table gives Monte Carlo standard errors in brackets.",
            List.of(plot.canvas()),
            numbers(measure, setting, curve));
    // Lines often coincide, so the protocol's own, which is first, is drawn last.
    for (int s = curve.series().size() - 1; s >= 0; s--) {
      List<Estimate> rates = curve.series().get(s).rejection();
      plot.line(
          IntStream.range(0, values.size())
              .mapToObj(i -> new Point(values.get(i), rates.get(i).value()))
              .toList(),
          pen(curve, s));
    }
    for (int s = 0; s < curve.series().size(); s++) {
      chart.key(pen(curve, s), curve.series().get(s).label());
    }
    return chart;
  }

  /** An unpaired version is its paired method, dashed. */
  private static Pen pen(PowerCurve curve, int index) {
    boolean paired = curve.series().get(index).paired();
    Pen pen =
        Pen.series(
            (int)
                curve.series().stream().limit(index).filter(one -> one.paired() == paired).count());
    return paired ? pen : new Pen(pen.colour(), "5 4", pen.marker());
  }

  private static double highest(PowerCurve curve) {
    return curve.series().stream()
        .flatMap(series -> series.rejection().stream())
        .mapToDouble(Estimate::value)
        .reduce(0.01, Math::max);
  }

  private static Table numbers(String measure, String setting, PowerCurve curve) {
    List<String> headings = new ArrayList<>(List.of(setting));
    curve.series().forEach(series -> headings.add(series.label()));
    Table table = new Table(measure + ", as simulated", Table.Layout.FIGURES, headings);
    for (int i = 0; i < curve.values().size(); i++) {
      List<String> row = new ArrayList<>(List.of(Figures.plain(curve.values().get(i))));
      for (PowerCurve.Series series : curve.series()) {
        row.add(series.rejection().get(i).describe(3));
      }
      table.row(row, false);
    }
    return table;
  }
}

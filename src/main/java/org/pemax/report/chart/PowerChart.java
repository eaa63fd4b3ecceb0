package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.report.document.Table;

/** Simulated power of several tests, against a setting such as the number of pairs. */
public final class PowerChart {
  private PowerChart() {}

  /** A simulated rate, with its Monte Carlo standard error. */
  public record Rate(double power, double standardError) {}

  /** One test's power at each of the settings. */
  public record Curve(String name, List<Rate> rates) {}

  /** {@code settings} ascend; {@code target}, if given, is drawn as a level. */
  public static Chart of(
      String setting, List<Double> settings, List<Curve> curves, @Nullable Double target) {
    if (settings.isEmpty()
        || curves.stream().anyMatch(curve -> curve.rates.size() != settings.size())) {
      throw new IllegalArgumentException("Each curve needs one rate for each setting");
    }
    Axis x = Axis.rounded(setting, settings.get(0), settings.get(settings.size() - 1));
    Plot plot = new Plot(x, Axis.rounded("Power", 0, 1), 230, 0);
    Chart chart =
        new Chart(
            "Power",
            "Each point is the share of simulated trials that crossed the boundary. The table gives"
                + " its Monte Carlo standard error in brackets.",
            List.of(plot.canvas()),
            numbers(setting, settings, curves));
    for (int c = 0; c < curves.size(); c++) {
      Curve curve = curves.get(c);
      plot.line(
          IntStream.range(0, settings.size())
              .mapToObj(i -> new Point(settings.get(i), curve.rates.get(i).power))
              .toList(),
          Pen.series(c));
      chart.key(Pen.series(c), curve.name);
    }
    if (target != null) {
      plot.level(target, Pen.PLAN);
      chart.key(Pen.PLAN, "Target (" + Figures.plain(target) + ")");
    }
    return chart;
  }

  private static Table numbers(String setting, List<Double> settings, List<Curve> curves) {
    List<String> headings = new ArrayList<>(List.of(setting));
    curves.forEach(curve -> headings.add(curve.name));
    Table table = new Table("Simulated power", Table.Layout.FIGURES, headings);
    for (int i = 0; i < settings.size(); i++) {
      List<String> row = new ArrayList<>(List.of(Figures.plain(settings.get(i))));
      for (Curve curve : curves) {
        Rate rate = curve.rates.get(i);
        row.add(Figures.fixed(rate.power, 3) + " (" + Figures.fixed(rate.standardError, 3) + ")");
      }
      table.row(row, false);
    }
    return table;
  }
}

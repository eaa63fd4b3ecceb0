package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.report.chart.Canvas.Anchor;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.Words;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.TimeUnit;
import org.pemax.stats.effects.YearsOfLifeSaved;

/** Kaplan-Meier curves by arm, with bands, numbers at risk and the area between them. */
public final class SurvivalChart {
  /** About one a pixel, however many members there are. */
  private static final int SAMPLES = 600;

  private static final int LONGEST_LABEL = 48;
  private static final int RISK_ROW = 34;
  private static final double BAND = 0.12;
  private static final double AREA = 0.34;

  private SurvivalChart() {}

  /** The area is shaded up to the horizon of {@code saved}, if there is one. */
  public static Chart of(
      RiskTable table, @Nullable YearsOfLifeSaved saved, TimeUnit unit, ArmNames arms) {
    SurvivalCurve first = new SurvivalCurve(table, arms.first());
    SurvivalCurve second = new SurvivalCurve(table, arms.second());
    Axis x =
        Axis.exact(
            Words.capital(Names.of(unit)) + " since entry", 0, Math.max(first.end(), second.end()));
    double lowest = Math.min(first.lowest(), second.lowest());
    Axis y = Axis.rounded("Share free of the event", lowest < 0.4 ? 0 : Math.min(lowest, 0.95), 1);
    Plot plot = new Plot(x, y, 220, 2 * RISK_ROW + 4);
    Chart chart =
        new Chart(
            "Kaplan-Meier curves",
            "The pale bands are pointwise 95% intervals (Greenwood, log-log scale). They treat the"
                + " members of an arm as independent and take no account of pairing or repeated"
                + " looks, so their overlap is not a test."
                + (y.low() > 0 ? " The vertical axis does not start at 0." : ""),
            List.of(plot.canvas()),
            numbers(List.of(first, second), x, arms));
    if (saved != null) {
      double horizon = Math.min(saved.horizon(), x.high());
      plot.between(
          trace(horizon, first::survival), trace(horizon, second::survival), Pen.MUTED, AREA);
      plot.canvas()
          .stroke(
              List.of(plot.pixel(new Point(horizon, y.low())), plot.pixel(new Point(horizon, 1))),
              Pen.MUTED,
              1,
              "2 3");
    }
    draw(plot, first, Pen.FIRST_ARM);
    draw(plot, second, Pen.SECOND_ARM);
    atRisk(plot, x, first, arms, 0);
    atRisk(plot, x, second, arms, 1);
    chart.key(Pen.FIRST_ARM, arms.name(arms.first())).key(Pen.SECOND_ARM, arms.name(arms.second()));
    return saved == null
        ? chart
        : chart.shadeKey(
            Pen.MUTED,
            AREA,
            "Years of life saved: the area between the curves, to "
                + Words.time(saved.horizon(), unit));
  }

  private static void draw(Plot plot, SurvivalCurve curve, Pen pen) {
    if (curve.atRisk(0) > 0) {
      double end = curve.end();
      plot.between(trace(end, curve::lower), trace(end, curve::upper), pen.colour(), BAND);
      plot.line(trace(end, curve::survival), pen);
    }
  }

  private static List<Point> trace(double end, DoubleUnaryOperator height) {
    List<Point> points = new ArrayList<>(List.of(new Point(0, 1)));
    for (int i = 0; i <= SAMPLES; i++) {
      double time = end * i / SAMPLES;
      points.add(new Point(time, height.applyAsDouble(time)));
    }
    return Plot.steps(points);
  }

  private static void atRisk(Plot plot, Axis x, SurvivalCurve curve, ArmNames arms, int row) {
    String colour = (row == 0 ? Pen.FIRST_ARM : Pen.SECOND_ARM).colour();
    int top = plot.footer() + row * RISK_ROW;
    String label = "At risk: " + Words.shorten(arms.name(curve.arm()), LONGEST_LABEL);
    plot.canvas().text(new Point(0, top + 12), Anchor.START, colour, label);
    for (Axis.Tick tick : x.ticks()) {
      Point at = new Point(plot.pixel(new Point(tick.value(), 0)).x(), top + 28);
      plot.canvas().text(at, Anchor.MIDDLE, colour, Integer.toString(curve.atRisk(tick.value())));
    }
  }

  private static Table numbers(List<SurvivalCurve> curves, Axis x, ArmNames arms) {
    List<String> headings = new ArrayList<>(List.of(x.title()));
    curves.forEach(curve -> headings.addAll(List.of("At risk", "Event-free", "95% interval")));
    Table table = new Table("Kaplan-Meier estimates", Table.Layout.FIGURES, headings).group("", 1);
    curves.forEach(curve -> table.group(arms.name(curve.arm()), 3));
    for (Axis.Tick tick : x.ticks()) {
      double time = tick.value();
      List<String> row = new ArrayList<>(List.of(tick.label()));
      for (SurvivalCurve curve : curves) {
        boolean followed = curve.atRisk(time) > 0;
        row.add(Integer.toString(curve.atRisk(time)));
        row.add(Figures.fixed(followed ? curve.survival(time) : null, 3));
        row.add(
            followed && curve.lower(time) < curve.upper(time)
                ? Figures.fixed(curve.lower(time), 3) + " to " + Figures.fixed(curve.upper(time), 3)
                : "-");
      }
      table.row(row, false);
    }
    return table;
  }
}

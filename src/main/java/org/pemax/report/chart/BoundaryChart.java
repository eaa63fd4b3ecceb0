package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookResult;
import org.pemax.input.Figures;
import org.pemax.protocol.Protocol;
import org.pemax.report.chart.Canvas.Anchor;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ArmNames;

/** Each statistic across the looks, against the boundary. */
public final class BoundaryChart {
  private static final Pen BOUNDARY = new Pen(Pen.MUTED, "6 3", Pen.Marker.NONE);
  private static final Pen CROSSING = new Pen(Pen.INK, "", Pen.Marker.RING);
  private static final Pen COMBINED = Pen.series(Protocol.MOST_STATISTICS);
  private static final double SHADE = 0.1;

  private final Protocol protocol;
  private final List<LookResult> looks;
  private final ArmNames arms;
  private final boolean combination;
  private final boolean mirrored;
  private final Axis y;
  private final Plot plot;

  private BoundaryChart(Protocol protocol, List<LookResult> looks, ArmNames arms) {
    this.protocol = protocol;
    this.looks = looks;
    this.arms = arms;
    combination = !protocol.combination().isEmpty();
    mirrored = protocol.sides() == 2 && !combination;
    y = range();
    plot = new Plot(Axis.looks(Math.max(protocol.looks().size(), looks.size())), y, 230, 0);
  }

  /** {@code looks} are all so far, in order; there is at least one. */
  public static Chart of(Protocol protocol, List<LookResult> looks, ArmNames arms) {
    return new BoundaryChart(protocol, looks, arms).draw();
  }

  private Chart draw() {
    Chart chart =
        new Chart(
            "The statistics against the boundary",
            "A z above 0 favours %s, and one below 0 favours %s. A look crosses when %s reaches the shaded region."
                .formatted(
                    arms.name(arms.first()),
                    arms.name(arms.second()),
                    combination ? "the combined value" : "any statistic"),
            List.of(plot.canvas()),
            table());
    drawBoundary(1);
    if (mirrored) {
      drawBoundary(-1);
    }
    for (int s = 0; s < protocol.statistics().size(); s++) {
      int statistic = s;
      plot.series(points(look -> z(look, statistic)), Pen.series(s));
      chart.key(Pen.series(s), protocol.statistics().get(s).label());
    }
    if (combination) {
      plot.series(points(LookResult::combined), COMBINED);
      chart.key(COMBINED, "Combined value");
    }
    chart.key(BOUNDARY, "Boundary");
    return markCrossings() ? chart.key(CROSSING, "At or beyond the boundary") : chart;
  }

  private Axis range() {
    double low = 0;
    double high = 2;
    for (LookResult look : looks) {
      List<@Nullable Double> values =
          new ArrayList<>(Arrays.asList(look.boundary(), look.combined()));
      look.statistics().forEach(statistic -> values.add(arms.signed(statistic.z())));
      for (Double value : values) {
        if (value != null) {
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
    }
    double room = 0.1 * high;
    return Axis.exact("Standardised statistic (z)", (mirrored ? -high : low) - room, high + room);
  }

  /** Each look's boundary is a level of its own: nothing is tested between looks. */
  private void drawBoundary(int side) {
    for (LookResult look : looks) {
      Double boundary = look.boundary();
      if (boundary != null) {
        List<Point> level = level(look, side * boundary);
        plot.between(level, level(look, side > 0 ? y.high() : y.low()), Pen.MUTED, SHADE);
        plot.line(level, BOUNDARY);
      }
    }
  }

  private static List<Point> level(LookResult look, double value) {
    return List.of(new Point(look.look() - 0.5, value), new Point(look.look() + 0.5, value));
  }

  private boolean markCrossings() {
    List<Point> crossings = new ArrayList<>();
    for (LookResult look : looks) {
      Double boundary = look.boundary();
      Double combined = look.combined();
      if (!look.crossed() || boundary == null || combined == null) {
        continue;
      }
      if (combination) {
        crossings.add(new Point(look.look(), combined));
        continue;
      }
      for (int s = 0; s < look.statistics().size(); s++) {
        Double z = z(look, s);
        if (z != null && (mirrored ? Math.abs(z) : z) >= boundary) {
          crossings.add(new Point(look.look(), z));
        }
      }
    }
    crossings.forEach(point -> plot.canvas().marker(plot.pixel(point), CROSSING));
    if (!crossings.isEmpty()) {
      Point first = plot.pixel(new Point(crossings.get(0).x(), y.high()));
      double x = Math.min(Math.max(first.x(), 230), Plot.RIGHT - 50);
      String label = "First crossed at look " + Math.round(crossings.get(0).x());
      plot.canvas().text(new Point(x, first.y() - 6), Anchor.MIDDLE, Pen.INK, label);
    }
    return !crossings.isEmpty();
  }

  private List<@Nullable Point> points(Function<LookResult, @Nullable Double> value) {
    List<@Nullable Point> points = new ArrayList<>();
    for (LookResult look : looks) {
      Double height = value.apply(look);
      points.add(height == null ? null : new Point(look.look(), height));
    }
    return points;
  }

  private @Nullable Double z(LookResult look, int statistic) {
    return arms.signed(look.statistics().get(statistic).z());
  }

  private Table table() {
    List<String> headings = new ArrayList<>(List.of("Look"));
    protocol.statistics().forEach(statistic -> headings.add(statistic.label()));
    headings.addAll(List.of(combination ? "Combined" : "Maximum", "Boundary", "Crossed"));
    Table table = new Table("Statistics and boundary by look", Table.Layout.FIGURES, headings);
    for (LookResult look : looks) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(look.look())));
      look.statistics().forEach(one -> row.add(Figures.fixed(arms.signed(one.z()), 3)));
      row.add(Figures.fixed(look.combined(), 3));
      row.add(Figures.fixed(look.boundary(), 3));
      row.add(look.crossed() ? "yes" : "no");
      table.row(row, look.crossed());
    }
    return table;
  }
}

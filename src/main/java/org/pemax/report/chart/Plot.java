package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.report.chart.Canvas.Anchor;

/** A canvas with two axes, drawn on in the data's own units. */
final class Plot {
  private static final int LEFT = 62;
  static final int RIGHT = Canvas.WIDTH - 26;
  private static final int TOP = 28;
  private static final int AXIS_TEXT = 42;

  private final Canvas canvas;
  private final Axis x;
  private final Axis y;
  private final int bottom;

  /** {@code footer} is free height below the axis. */
  Plot(Axis x, Axis y, int height, int footer) {
    this.x = x;
    this.y = y;
    bottom = TOP + height;
    canvas = new Canvas(Canvas.WIDTH, bottom + AXIS_TEXT + footer);
    drawAxes();
  }

  Canvas canvas() {
    return canvas;
  }

  /** The pixel row at which the footer starts. */
  int footer() {
    return bottom + AXIS_TEXT;
  }

  Point pixel(Point value) {
    return new Point(
        LEFT + x.share(value.x()) * (RIGHT - LEFT), bottom - y.share(value.y()) * (bottom - TOP));
  }

  /** A line with its markers, broken where a point is null. */
  void series(List<@Nullable Point> points, Pen pen) {
    List<Point> run = new ArrayList<>();
    for (int i = 0; i <= points.size(); i++) {
      Point point = i < points.size() ? points.get(i) : null;
      if (point != null) {
        run.add(pixel(point));
      } else if (!run.isEmpty()) {
        canvas.line(run, pen);
        run.forEach(at -> canvas.marker(at, pen));
        run.clear();
      }
    }
  }

  void line(List<Point> points, Pen pen) {
    series(new ArrayList<>(points), pen);
  }

  void level(double value, Pen pen) {
    line(List.of(new Point(x.low(), value), new Point(x.high(), value)), pen);
  }

  /** Fills the area between two lines. */
  void between(List<Point> one, List<Point> other, String colour, double opacity) {
    List<Point> outline = new ArrayList<>(other);
    Collections.reverse(outline);
    outline.addAll(one);
    canvas.area(outline.stream().map(this::pixel).toList(), colour, opacity);
  }

  /** The corners of a right-continuous step function through these points. */
  static List<Point> steps(List<Point> points) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (i > 0 && point.y() != points.get(i - 1).y()) {
        corners.add(new Point(point.x(), points.get(i - 1).y()));
        corners.add(point);
      } else if (i == 0 || i == points.size() - 1) {
        corners.add(point);
      }
    }
    return corners;
  }

  private void drawAxes() {
    canvas.text(new Point(0, 13), Anchor.START, Pen.INK, y.title());
    for (Axis.Tick tick : y.ticks()) {
      Point at = pixel(new Point(x.low(), tick.value()));
      canvas.rule(at, new Point(RIGHT, at.y()), tick.value() == 0 ? Pen.MUTED : Pen.GRID);
      canvas.text(new Point(LEFT - 7, at.y() + 4), Anchor.END, Pen.MUTED, tick.label());
    }
    canvas.rule(new Point(LEFT, bottom), new Point(RIGHT, bottom), Pen.MUTED);
    for (Axis.Tick tick : x.ticks()) {
      Point at = pixel(new Point(tick.value(), y.low()));
      canvas.rule(at, new Point(at.x(), bottom + 4), Pen.MUTED);
      canvas.text(new Point(at.x(), bottom + 18), Anchor.MIDDLE, Pen.MUTED, tick.label());
    }
    canvas.text(new Point((LEFT + RIGHT) / 2.0, bottom + 36), Anchor.MIDDLE, Pen.INK, x.title());
  }
}

package org.pemax.report.chart;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pemax.input.Names;
import org.pemax.report.document.Markup;

/**
 * An SVG drawing in pixels. It writes only what the PDF's painter reads: polygons, polylines,
 * circles and text, styled by attributes.
 */
final class Canvas {
  static final int WIDTH = 680;
  private static final double LINE = 1.8;

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final Markup shapes = new Markup();
  private final int width;
  private final int height;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
  }

  void line(List<Point> points, Pen pen) {
    stroke(points, pen.colour(), LINE, pen.dashes());
  }

  void rule(Point from, Point to, String colour) {
    stroke(List.of(from, to), colour, 1, "");
  }

  void stroke(List<Point> points, String colour, double thickness, String dashes) {
    shapes.empty(
        "polyline",
        "points",
        join(points),
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        number(thickness),
        "stroke-dasharray",
        dashes.isEmpty() ? "none" : dashes);
  }

  void area(List<Point> points, String colour, double opacity) {
    shapes.empty(
        "polygon", "points", join(points), "fill", colour, "fill-opacity", number(opacity));
  }

  void square(Point centre, double half, String colour, double opacity) {
    area(around(centre, half, -1, -1, 1, -1, 1, 1, -1, 1), colour, opacity);
  }

  void marker(Point at, Pen pen) {
    String colour = pen.colour();
    switch (pen.marker()) {
      case CIRCLE -> circle(at, 3.6, colour, "none");
      case RING -> circle(at, 7.5, "none", colour);
      case SQUARE -> square(at, 3.3, colour, 1);
      case TRIANGLE -> area(around(at, 4.5, 0, -1, 1, 0.8, -1, 0.8), colour, 1);
      case WEDGE -> area(around(at, 4.5, 0, 1, 1, -0.8, -1, -0.8), colour, 1);
      case DIAMOND -> area(around(at, 4.8, 0, -1, 1, 0, 0, 1, -1, 0), colour, 1);
      case NONE -> {}
    }
  }

  /** {@code at} is on the baseline. */
  void text(Point at, Anchor anchor, String colour, String text) {
    shapes.element(
        "text",
        text,
        "x",
        number(at.x()),
        "y",
        number(at.y()),
        "font-size",
        "12",
        "text-anchor",
        Names.of(anchor),
        "fill",
        colour);
  }

  void write(Markup out, String title, String description) {
    open(out, "plot", "role", "img").element("title", title).element("desc", description);
    out.add(shapes).close();
  }

  /** As a key's sample, which the text beside it explains. */
  void writeSample(Markup out) {
    open(out, "sample", "aria-hidden", "true").add(shapes).close();
  }

  private Markup open(Markup out, String kind, String attribute, String value) {
    return out.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "class",
        kind,
        "viewBox",
        "0 0 " + width + " " + height,
        "width",
        Integer.toString(width),
        "height",
        Integer.toString(height),
        attribute,
        value);
  }

  private void circle(Point at, double radius, String fill, String stroke) {
    shapes.empty(
        "circle",
        "cx",
        number(at.x()),
        "cy",
        number(at.y()),
        "r",
        number(radius),
        "fill",
        fill,
        "stroke",
        stroke,
        "stroke-width",
        number(LINE));
  }

  private static List<Point> around(Point centre, double scale, double... offsets) {
    return IntStream.range(0, offsets.length / 2)
        .mapToObj(
            i ->
                new Point(
                    centre.x() + scale * offsets[2 * i], centre.y() + scale * offsets[2 * i + 1]))
        .toList();
  }

  private static String join(List<Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }
}

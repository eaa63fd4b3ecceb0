package org.pemax.report.document;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** One chart in a PDF: the polygons, polylines, circles and text that a chart's canvas writes. */
record SvgPicture(Element svg, float dotsPerPixel) implements SVGDrawer.SVGImage {
  private static final Pattern SEPARATOR = Pattern.compile("[ ,]");
  private static final String NONE = "none";

  @Override
  public int getIntrinsicWidth() {
    return Math.round(dots(svg, "width"));
  }

  @Override
  public int getIntrinsicHeight() {
    return Math.round(dots(svg, "height"));
  }

  @Override
  public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
    AffineTransform origin = AffineTransform.getTranslateInstance(x, y);
    Stroke before = device.getStroke();
    for (Node node = svg.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        switch (element.getTagName()) {
          case "polyline", "polygon" ->
              paint(device, element, origin.createTransformedShape(path(element)));
          case "circle" -> paint(device, element, origin.createTransformedShape(circle(element)));
          case "text" -> write(device, context, element, origin);
          case "title", "desc" -> {}
          default -> throw new IllegalArgumentException("Cannot paint " + element.getTagName());
        }
      }
    }
    device.setStroke(before);
  }

  private void paint(OutputDevice device, Element element, Shape shape) {
    if (has(element, "fill")) {
      float opacity =
          has(element, "fill-opacity") ? Float.parseFloat(element.getAttribute("fill-opacity")) : 1;
      device.setColor(colour(element, "fill").withAlpha(opacity));
      device.fill(shape);
    }
    if (has(element, "stroke")) {
      device.setColor(colour(element, "stroke"));
      device.setStroke(
          new BasicStroke(
              dots(element, "stroke-width"),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              has(element, "stroke-dasharray") ? list(element, "stroke-dasharray") : null,
              0));
      device.draw(shape);
    }
  }

  private void write(
      OutputDevice device, RenderingContext context, Element element, AffineTransform origin) {
    FontSpecification wanted = new FontSpecification();
    wanted.families = new String[] {Pdf.FONT};
    wanted.size = dots(element, "font-size");
    wanted.fontWeight = IdentValue.NORMAL;
    wanted.fontStyle = IdentValue.NORMAL;
    wanted.variant = IdentValue.NORMAL;
    FSFont font = context.getFont(wanted);
    String text = element.getTextContent();
    int width = context.getTextRenderer().getWidth(context.getFontContext(), font, text);
    float before =
        switch (element.getAttribute("text-anchor")) {
          case "middle" -> width / 2f;
          case "end" -> width;
          default -> 0;
        };
    // The device would otherwise embolden the text if the text before the chart was bold.
    ((AbstractOutputDevice) device).setFontSpecification(wanted);
    device.setFont(font);
    device.setColor(colour(element, "fill"));
    context
        .getTextRenderer()
        .drawString(
            device,
            text,
            (float) origin.getTranslateX() + dots(element, "x") - before,
            (float) origin.getTranslateY() + dots(element, "y"));
  }

  private Shape path(Element element) {
    float[] points = list(element, "points");
    Path2D path = new Path2D.Float();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  private Shape circle(Element element) {
    float radius = dots(element, "r");
    return new Ellipse2D.Float(
        dots(element, "cx") - radius, dots(element, "cy") - radius, 2 * radius, 2 * radius);
  }

  private float dots(Element element, String attribute) {
    return list(element, attribute)[0];
  }

  private float[] list(Element element, String attribute) {
    String[] parts = SEPARATOR.split(element.getAttribute(attribute), -1);
    float[] values = new float[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = Float.parseFloat(parts[i]) * dotsPerPixel;
    }
    return values;
  }

  private static boolean has(Element element, String attribute) {
    return element.hasAttribute(attribute) && !element.getAttribute(attribute).equals(NONE);
  }

  private static FSRGBColor colour(Element element, String attribute) {
    return new FSRGBColor(Integer.decode(element.getAttribute(attribute)));
  }
}

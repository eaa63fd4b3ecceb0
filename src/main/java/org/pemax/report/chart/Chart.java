package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.pemax.report.document.Block;
import org.pemax.report.document.Markup;
import org.pemax.report.document.Table;

/** A figure: its SVG, its key, a sentence on how to read it, and its numbers as a table. */
public final class Chart implements Block {
  private static final int SAMPLE_WIDTH = 28;
  private static final int SAMPLE_HEIGHT = 18;
  private static final Point SAMPLE_CENTRE = new Point(SAMPLE_WIDTH / 2.0, SAMPLE_HEIGHT / 2.0);

  private record Key(Canvas sample, String text) {}

  private final String title;
  private final String description;
  private final List<Canvas> panels;
  private final Table numbers;
  private final List<Key> keys = new ArrayList<>();

  Chart(String title, String description, List<Canvas> panels, Table numbers) {
    this.title = title;
    this.description = description;
    this.panels = panels;
    this.numbers = numbers;
  }

  Chart key(Pen pen, String text) {
    Canvas sample = addKey(text);
    if (pen.marker() != Pen.Marker.RING) {
      double y = SAMPLE_CENTRE.y();
      sample.line(List.of(new Point(0, y), new Point(SAMPLE_WIDTH, y)), pen);
    }
    sample.marker(SAMPLE_CENTRE, pen);
    return this;
  }

  Chart shadeKey(String colour, double opacity, String text) {
    addKey(text).square(SAMPLE_CENTRE, 7, colour, opacity);
    return this;
  }

  @Override
  public void write(Markup out) {
    figure().write(out);
    numbers.write(out);
  }

  /** For a page: the table opens on request. */
  public Block folded() {
    return out -> {
      figure().write(out);
      out.open("details", "class", "numbers").element("summary", "Show the numbers");
      numbers.write(out);
      out.close();
    };
  }

  /** Without its table, for a place where the same numbers already stand. */
  public Block figure() {
    return out -> {
      out.open("figure", "class", "chart together").element("figcaption", title);
      panels.forEach(panel -> panel.write(out, title, description));
      if (!keys.isEmpty()) {
        out.open("ul", "class", "key");
        for (Key key : keys) {
          key.sample.writeSample(out.open("li"));
          out.text(key.text).close();
        }
        out.close();
      }
      Block.note(description).write(out);
      out.close();
    };
  }

  public Table numbers() {
    return numbers;
  }

  private Canvas addKey(String text) {
    Canvas sample = new Canvas(SAMPLE_WIDTH, SAMPLE_HEIGHT);
    keys.add(new Key(sample, text));
    return sample;
  }
}

package org.pemax.report.document;

import java.util.ArrayList;
import java.util.List;
import org.pemax.input.Names;

/** A table whose first column names its rows. */
public final class Table implements Block {
  /** Up to this many rows, a table is not split between pages. */
  static final int SHORT = 20;

  /** How the columns share the width. */
  public enum Layout {
    /** A wide first column of names, then figures. Long words wrap. */
    NAMED,
    /** Even columns of figures. Long words wrap. */
    FIGURES,
    /** Many narrow columns in small type, for cells that hold no user's text. */
    DENSE
  }

  private record Group(String title, int columns) {}

  private record Row(List<String> cells, boolean marked) {}

  private final String caption;
  private final Layout layout;
  private final List<String> headings;
  private final List<Group> groups = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  public Table(String caption, Layout layout, List<String> headings) {
    this.caption = caption;
    this.layout = layout;
    this.headings = List.copyOf(headings);
  }

  /** Puts a title above the next columns; an empty one skips them. */
  public Table group(String title, int columns) {
    groups.add(new Group(title, columns));
    return this;
  }

  public Table row(String... cells) {
    return row(List.of(cells), false);
  }

  /** A marked row is set in bold; one of its cells must also say why. */
  public Table row(List<String> cells, boolean marked) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException("A row does not fit the table " + caption);
    }
    rows.add(new Row(List.copyOf(cells), marked));
    return this;
  }

  /** A line across the table that names the rows below it. */
  public Table subheading(String title) {
    rows.add(new Row(List.of(title), false));
    return this;
  }

  @Override
  public void write(Markup out) {
    // Focusable, so that a keyboard can scroll it on a narrow screen.
    String frame = isShort() ? "scroll together" : "scroll";
    out.open("div", "class", frame, "role", "group", "aria-label", caption, "tabindex", "0");
    out.open("table", "class", "data " + Names.of(layout)).element("caption", caption);
    writeHead(out);
    out.open("tbody");
    rows.forEach(row -> writeRow(out, row));
    out.close().close().close();
  }

  boolean isShort() {
    return rows.size() <= SHORT;
  }

  private void writeHead(Markup out) {
    out.open("thead");
    if (!groups.isEmpty()) {
      out.open("tr", "class", "groups");
      for (Group group : groups) {
        String span = Integer.toString(group.columns);
        if (group.title.isEmpty()) {
          out.element("td", "", "colspan", span);
        } else {
          out.element("th", group.title, "colspan", span, "scope", "col");
        }
      }
      out.close();
    }
    out.open("tr");
    headings.forEach(heading -> out.element("th", heading, "scope", "col"));
    out.close().close();
  }

  private void writeRow(Markup out, Row row) {
    if (row.cells.size() < headings.size()) {
      out.open("tr", "class", "subheading");
      out.element("th", row.cells.get(0), "colspan", Integer.toString(headings.size())).close();
      return;
    }
    out.open("tr", "class", row.marked ? "marked" : "plain");
    out.element("th", row.cells.get(0), "scope", "row");
    row.cells.stream().skip(1).forEach(cell -> out.element("td", cell));
    out.close();
  }
}

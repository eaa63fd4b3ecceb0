package org.pemax.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.pemax.input.Names;
import org.pemax.stats.method.ResultTable;

/** A table for the terminal: the first column to the left, the others to the right. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  TextTable(List<String> headings) {
    rows.add(headings);
  }

  /** Its headings and rows, without its title and notes. */
  static TextTable of(ResultTable table) {
    TextTable text = new TextTable(table.headings());
    table.rows().forEach(text::add);
    return text;
  }

  TextTable add(List<String> cells) {
    rows.add(cells.stream().map(Names::oneLine).toList());
    return this;
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append(c == 0 ? row.get(c) + padding : "  " + padding + row.get(c));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}

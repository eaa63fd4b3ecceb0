package org.pemax.ingest;

import java.util.List;

/**
 * The likeliest header among the first rows of a file, which may start with a title.
 *
 * @param index its place among those rows
 * @param known how many of our columns it names
 * @param width its cells that are not empty
 */
record HeaderSearch(int index, int known, int width) {
  static final int ROWS_SEARCHED = 100;

  /** Pair, arm, time and event. */
  private static final int COMPLETE = 4;

  /** A row of data can name two by chance: "treatment" and "event". */
  private static final int CONVINCING = 3;

  static HeaderSearch in(List<List<String>> rows, ColumnNames names) {
    HeaderSearch best = new HeaderSearch(0, 0, 0);
    for (int i = 0; i < rows.size() && best.known < COMPLETE; i++) {
      List<String> row = rows.get(i);
      int width = (int) row.stream().filter(cell -> !cell.isEmpty()).count();
      HeaderSearch candidate = new HeaderSearch(i, names.countKnown(row), width);
      // R leaves the row names' column unnamed, so data can be one cell wider than their header.
      boolean widerData = !candidate.convincing() && best.width > 1 && width <= best.width + 1;
      if (candidate.beats(best) && !widerData) {
        best = candidate;
      }
    }
    return best;
  }

  boolean convincing() {
    return known >= CONVINCING;
  }

  boolean beats(HeaderSearch other) {
    return (convincing() || other.convincing()) ? known > other.known : width > other.width;
  }

  /** The header's names, without the empty cells that a spreadsheet adds at the end. */
  static List<String> names(List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return List.copyOf(cells.subList(0, size));
  }

  static void noteUnnamed(Findings findings) {
    findings.note("Cells to the right of the last named column were not read.");
  }

  static void noteTitle(int headerRow, Findings findings) {
    findings.note("The header is row " + headerRow + "; what stands above it was not read.");
  }
}

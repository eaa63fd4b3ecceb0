package org.pemax.ingest;

import java.io.IOException;
import java.util.List;

/** A file of any format as a header and rows of text: dates in ISO form, no value as "". */
abstract class Table {
  /** For people, such as "CSV (UTF-8, commas)". */
  abstract String format();

  abstract List<String> header();

  /** Fills one {@linkplain Cells#clean clean} cell a column; false after the last row. */
  abstract boolean next(String[] cells) throws IOException;

  /** Where the user finds the row last read. */
  abstract int row();

  /** Whether the file may come from a place that writes a thousand as 1.000. */
  boolean pointMayGroup() {
    return false;
  }

  /** Whether the column's numbers have a format that may be that of a date. */
  boolean hasUnknownFormat(int column) {
    return false;
  }

  /** Whether each row names its own fields, as a member sent through the API does. */
  boolean namedFields() {
    return false;
  }
}

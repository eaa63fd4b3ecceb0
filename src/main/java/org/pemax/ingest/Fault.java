package org.pemax.ingest;

import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;

/**
 * One thing wrong with a data file. It never sums anything by arm: blinded roles see it.
 *
 * @param row the line of a text file, the row of a sheet or the number of a record, from 1
 * @param column as the file names it
 * @param problem a sentence
 * @param remedy a sentence
 */
public record Fault(@Nullable Integer row, @Nullable String column, String problem, String remedy) {

  /** The fault on one line. */
  public String describe() {
    String place = row == null ? "" : "Row " + row;
    if (column != null) {
      place += (row == null ? "Column " : ", column ") + Names.quote(column);
    }
    return (place.isEmpty() ? "" : place + ": ") + problem + " " + remedy;
  }
}

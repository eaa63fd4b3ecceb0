package org.pemax.ingest;

import java.util.regex.Pattern;

/** CSV cells that a spreadsheet shows as text and never runs as a formula. */
public final class SpreadsheetCell {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final String NEED_QUOTES = ",;\t\"\r\n";

  private SpreadsheetCell() {}

  /** The text as it goes between the commas: quoted if need be, and ' before any formula. */
  public static String of(String text) {
    String safe = looksLikeFormula(text) ? "'" + text : text;
    for (int i = 0; i < safe.length(); i++) {
      if (NEED_QUOTES.indexOf(safe.charAt(i)) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }

  /** Takes off the apostrophe that {@link #of} added. */
  static String restore(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes too, so that adding one can always be undone. */
  private static boolean looksLikeFormula(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
      at++;
    }
    return at < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0
        && !NEGATIVE.matcher(text).matches();
  }
}

package org.pemax.ingest;

import java.io.IOException;
import java.io.Reader;
import java.util.List;

/**
 * Splits delimited text into rows. Unlike the CSV libraries it bounds a cell and a row, so that an
 * open quotation mark cannot pull the rest of a large file into memory.
 */
final class CsvLexer {
  private static final int END = -1;

  private final Reader in;
  private final char delimiter;
  private final char[] buffer = new char[1 << 14];
  private final char[] cell = new char[Limits.CELL_LENGTH];
  private int position;
  private int limit;
  private int length;
  private int line = 1;
  private int rowLine;
  private boolean afterReturn;
  private boolean strayQuote;
  private int quotedDelimiters;

  CsvLexer(Reader in, char delimiter) {
    this.in = in;
    this.delimiter = delimiter;
  }

  /** The line on which the last row began. */
  int line() {
    return rowLine;
  }

  /** Whether text followed a closing quotation mark in the last row. */
  boolean strayQuote() {
    return strayQuote;
  }

  /** The delimiters inside the last row's cells of several lines. */
  int quotedDelimiters() {
    return quotedDelimiters;
  }

  /** Replaces the list's content by the next row's clean cells; false at the end of the text. */
  boolean next(List<String> cells) throws IOException {
    cells.clear();
    strayQuote = false;
    quotedDelimiters = 0;
    rowLine = line;
    int c = read();
    if (c == END) {
      return false;
    }
    while (true) {
      c = readCell(c);
      cells.add(length == 0 ? "" : unwrap(Cells.clean(new String(cell, 0, length))));
      if (c != delimiter) {
        return true;
      }
      Limits.checkColumns(cells.size() + 1L);
      c = read();
    }
  }

  /** Returns the character that ended the cell. */
  private int readCell(int first) throws IOException {
    length = 0;
    int c = first;
    while (isPadding(c)) {
      c = read();
    }
    boolean quoted = c == '"';
    if (quoted) {
      c = readQuoted();
    }
    for (; c != delimiter && c != '\n' && c != END; c = read()) {
      strayQuote |= quoted && c > ' ' && c != 0xA0;
      append(c);
    }
    return c;
  }

  private boolean isPadding(int c) {
    return c != delimiter && (c == ' ' || c == '\t' || c == 0xA0 || c == 0xFEFF);
  }

  private int readQuoted() throws IOException {
    int firstLine = line;
    int delimiters = 0;
    while (true) {
      int c = read();
      if (c == END) {
        throw new BadDataException(
            new Fault(
                firstLine,
                null,
                "A quotation mark is never closed.",
                "Close or remove it, and check that the file is complete."));
      }
      int endLine = line;
      if (c == '"' && (c = read()) != '"') {
        quotedDelimiters += endLine > firstLine ? delimiters : 0;
        return c;
      }
      delimiters += c == delimiter ? 1 : 0;
      append(c);
    }
  }

  private void append(int c) {
    if (length == cell.length) {
      throw Limits.cellTooLong(rowLine);
    }
    cell[length++] = (char) c;
  }

  /** Every kind of line end comes out as one line feed. */
  private int read() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
      if (limit == 0) {
        return END;
      }
    }
    char c = buffer[position++];
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    if (c > '\r') {
      return c;
    } else if (secondHalf) {
      return read();
    } else if (c == '\r' || c == '\n') {
      line++;
      return '\n';
    } else if (c == 0) {
      throw new BadDataException(
          new Fault(
              line, null, "The text holds a zero byte.", "The file is damaged: export it again."));
    }
    return c;
  }

  /** Undoes the two ways of making a spreadsheet keep text: ="007", and a leading apostrophe. */
  private static String unwrap(String text) {
    if (text.length() >= 3 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
      return Cells.clean(text.substring(2, text.length() - 1));
    }
    return SpreadsheetCell.restore(text);
  }
}

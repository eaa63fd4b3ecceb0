package org.pemax.ingest;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pemax.input.Figures;

/** Delimited text. The delimiter is the one that makes a header of one of the first lines. */
final class CsvTable extends Table {
  private static final String DELIMITERS = ",;\t| ";
  private static final List<String> DELIMITER_NAMES =
      List.of("commas", "semicolons", "tabs", "bars", "spaces");
  private static final int BYTES_SEARCHED = 1 << 18;

  private final CsvLexer lexer;
  private final Findings findings;
  private final Charset charset;
  private final int delimiter;
  private final List<String> header;
  private final List<String> cells = new ArrayList<>();
  private final RowTally joined = new RowTally();

  /** The header's cells, with the empty ones at its end. */
  private final int width;

  /** The rows with a value under those empty cells. */
  private final RowTally unnamed = new RowTally();

  private boolean ragged;

  /** 1 if the rows start with a name that the header leaves out. */
  private final int offset;

  private CsvTable(
      EncodedText text, int delimiter, int headerIndex, boolean rowNames, Findings findings)
      throws IOException {
    this.findings = findings;
    this.delimiter = delimiter;
    offset = rowNames ? 1 : 0;
    charset = text.charset();
    lexer = new CsvLexer(text.reader(), DELIMITERS.charAt(delimiter));
    for (int i = 0; i <= headerIndex; i++) {
      nextFilled(lexer, cells);
    }
    header = HeaderSearch.names(cells);
    width = cells.size();
    if (headerIndex > 0) {
      HeaderSearch.noteTitle(lexer.line(), findings);
    }
  }

  static Table open(EncodedText text, ColumnNames names, Findings findings) throws IOException {
    String start = text.start(BYTES_SEARCHED);
    int delimiter = 0;
    HeaderSearch best = HeaderSearch.in(firstRows(start, ','), names);
    for (int i = 1; i < DELIMITERS.length(); i++) {
      char candidate = DELIMITERS.charAt(i);
      HeaderSearch found = HeaderSearch.in(firstRows(start, candidate), names);
      // Spaces split any title into words, so they are the last resort.
      boolean eligible = candidate != ' ' || (found.convincing() && best.width() < found.known());
      if (eligible && found.beats(best)) {
        best = found;
        delimiter = i;
      }
    }
    List<List<String>> rows = firstRows(start, DELIMITERS.charAt(delimiter));
    boolean rowNames = hasRowNames(rows.subList(best.index(), rows.size()));
    if (rowNames) {
      findings.note(
          "Each row has one cell more than the header; the first was taken as R's row name.");
    }
    return new CsvTable(text, delimiter, best.index(), rowNames, findings);
  }

  /** R's write.table puts a distinct name before each row, and nothing for it in the header. */
  private static boolean hasRowNames(List<List<String>> headerAndRows) {
    Set<String> seen = new HashSet<>();
    // The sample's last row may be cut short.
    int last = headerAndRows.size() > 2 ? headerAndRows.size() - 1 : headerAndRows.size();
    for (int i = 1; i < last; i++) {
      List<String> row = headerAndRows.get(i);
      if (row.size() != headerAndRows.get(0).size() + 1 || !seen.add(row.get(0))) {
        return false;
      }
    }
    return headerAndRows.stream().skip(1).anyMatch(row -> !row.get(row.size() - 1).isEmpty());
  }

  @Override
  String format() {
    return "CSV (" + charset + ", " + DELIMITER_NAMES.get(delimiter) + ")";
  }

  @Override
  List<String> header() {
    return header;
  }

  @Override
  int row() {
    return lexer.line();
  }

  @Override
  boolean pointMayGroup() {
    return delimiter > 0;
  }

  @Override
  boolean next(String[] into) throws IOException {
    while (nextFilled(lexer, cells)) {
      if (wellFormed()) {
        for (int i = 0; i < into.length; i++) {
          into[i] = cells.get(i + offset);
        }
        if (lexer.quotedDelimiters() >= header.size() - 1) {
          joined.add(row());
        }
        return true;
      } else if (findings.full()) {
        return false;
      }
    }
    if (ragged) {
      // Only where every row is as wide as the header can no cell have shifted.
      unnamed
          .first()
          .forEach(
              row ->
                  findings.fault(
                      new Fault(
                          row,
                          null,
                          "The row has a value under no column's name.",
                          "Name the column, or quote any cell that holds the delimiter.")));
    } else if (unnamed.count() > 0) {
      HeaderSearch.noteUnnamed(findings);
    }
    if (joined.count() > 0) {
      findings.warn(
          "In "
              + joined.describe()
              + " a quoted cell runs over several lines that look like rows."
              + " If they are, remove the quotation marks: they were read as one cell.");
    }
    return false;
  }

  /** A lost or extra delimiter shifts the cells after it, so every row must fit the header. */
  private boolean wellFormed() {
    int filled = cells.size();
    while (cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    int expected = header.size() + offset;
    boolean asWideAsHeader = cells.size() == width + offset;
    ragged |= !asWideAsHeader;
    if (lexer.strayQuote()) {
      findings.fault(
          new Fault(
              row(),
              null,
              "Text follows a closing quotation mark.",
              "Write a quotation mark inside a quoted cell twice."));
      return false;
    } else if (filled > expected && asWideAsHeader) {
      unnamed.add(row());
    } else if (filled > expected || cells.size() < expected) {
      int found = filled > expected ? filled : cells.size();
      findings.fault(
          new Fault(
              row(),
              found < expected ? header.get(Math.max(0, found - offset)) : null,
              "The row has %s, but %s are expected."
                  .formatted(Figures.count(found, "cell"), expected),
              "Give one cell for each column, and quote any cell that holds the delimiter."));
      return false;
    }
    return true;
  }

  private static boolean nextFilled(CsvLexer lexer, List<String> cells) throws IOException {
    boolean found = lexer.next(cells);
    while (found && Cells.allEmpty(cells)) {
      found = lexer.next(cells);
    }
    return found;
  }

  private static List<List<String>> firstRows(String start, char delimiter) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    CsvLexer lexer = new CsvLexer(new StringReader(start), delimiter);
    List<String> cells = new ArrayList<>();
    try {
      while (rows.size() < HeaderSearch.ROWS_SEARCHED && nextFilled(lexer, cells)) {
        rows.add(List.copyOf(cells));
      }
      return rows;
    } catch (BadDataException e) {
      if (e instanceof DataTooLargeException && rows.isEmpty() && delimiter != ' ') {
        throw e;
      }
      // A wrong delimiter, or the end of the sample. A real fault shows again in the full pass.
      return rows;
    }
  }
}

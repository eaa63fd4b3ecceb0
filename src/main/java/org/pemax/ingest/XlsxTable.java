package org.pemax.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;

/** One sheet of a workbook: the protocol's, or else the only visible one that holds trial data. */
final class XlsxTable extends Table {
  private static final String WHAT = "workbook";

  private final String name;
  private final XlsxCells reader;
  private final Iterator<Row> rows;
  private final Findings findings;
  private final RowTally hidden = new RowTally();
  private List<String> cells = List.of();
  private List<String> header = List.of();
  private int row;

  private XlsxTable(ReadableWorkbook book, Sheet sheet, Findings findings) throws IOException {
    name = sheet.getName();
    reader = new XlsxCells(book.isDate1904());
    rows = sheet.openStream().iterator();
    this.findings = findings;
  }

  static Table open(Bytes file, ColumnNames names, @Nullable String wanted, Findings findings) {
    return BadDataException.guard(
        WHAT,
        () -> {
          // It holds only memory, so there is nothing to close.
          ReadableWorkbook book =
              new ReadableWorkbook(file.stream(), new ReadingOptions(true, false));
          Sheet sheet = wanted == null ? onlySheet(book, names) : named(book, wanted);
          XlsxTable table = new XlsxTable(book, sheet, findings);
          table.readHeader(search(book, sheet, names).index());
          return table;
        });
  }

  @Override
  String format() {
    return "xlsx (sheet " + Names.quote(name) + ")";
  }

  @Override
  List<String> header() {
    return header;
  }

  @Override
  int row() {
    return row;
  }

  @Override
  boolean next(String[] into) {
    while (BadDataException.guard(WHAT, this::nextFilled)) {
      if (cells.size() > into.length) {
        HeaderSearch.noteUnnamed(findings);
      }
      for (int i = 0; i < into.length; i++) {
        into[i] = i < cells.size() ? cells.get(i) : "";
      }
      if (!Cells.allEmpty(Arrays.asList(into))) {
        return true;
      }
    }
    if (hidden.count() > 0) {
      findings.note("Hidden in the sheet, and read like the others: " + hidden.describe() + ".");
    }
    return false;
  }

  private void readHeader(int index) {
    for (int i = 0; i <= index; i++) {
      nextFilled();
    }
    header = cells;
    if (header.isEmpty()) {
      throw new BadDataException(
          "The sheet " + Names.quote(name) + " is empty.",
          "Name the sheet with the data under \"sheet\" in the protocol.");
    } else if (index > 0) {
      HeaderSearch.noteTitle(row, findings);
    }
  }

  private boolean nextFilled() {
    while (rows.hasNext()) {
      Row next = rows.next();
      row = Math.max(next.getRowNum(), row + 1);
      cells = reader.of(next);
      if (!cells.isEmpty()) {
        if (next.isHidden()) {
          hidden.add(row);
        }
        return true;
      }
    }
    return false;
  }

  private static HeaderSearch search(ReadableWorkbook book, Sheet sheet, ColumnNames names)
      throws IOException {
    XlsxTable table = new XlsxTable(book, sheet, new Findings());
    List<List<String>> first = new ArrayList<>();
    long length = 0;
    while (first.size() < HeaderSearch.ROWS_SEARCHED && length < 1 << 18 && table.nextFilled()) {
      first.add(table.cells);
      length += table.cells.stream().mapToInt(String::length).sum();
    }
    return HeaderSearch.in(first, names);
  }

  private static Sheet named(ReadableWorkbook book, String wanted) {
    return book.getSheets()
        .filter(sheet -> Cells.fold(sheet.getName()).equals(Cells.fold(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadDataException(
                    "The workbook has no sheet "
                        + Names.quote(wanted)
                        + ", which the protocol's \"sheet\" names.",
                    Names.suggest(wanted, book.getSheets().map(Sheet::getName).toList())));
  }

  private static Sheet onlySheet(ReadableWorkbook book, ColumnNames names) throws IOException {
    List<Sheet> visible =
        book.getSheets()
            .filter(
                sheet ->
                    sheet.getVisibility() != SheetVisibility.HIDDEN
                        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
            .toList();
    List<Sheet> withData = new ArrayList<>();
    Sheet likeliest = book.getFirstSheet();
    HeaderSearch best = new HeaderSearch(0, 0, 0);
    for (Sheet sheet : visible) {
      HeaderSearch found = search(book, sheet, names);
      if (found.convincing()) {
        withData.add(sheet);
      }
      if (found.beats(best)) {
        best = found;
        likeliest = sheet;
      }
    }
    if (withData.size() > 1) {
      throw new BadDataException(
          "Several sheets hold trial data: "
              + Findings.list(withData.stream().map(Sheet::getName).toList())
              + ".",
          "Name one under \"sheet\" in the protocol.");
    }
    return likeliest;
  }
}

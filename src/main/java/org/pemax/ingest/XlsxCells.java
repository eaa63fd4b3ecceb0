package org.pemax.ingest;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** A workbook's cells as text. Only a cell's format tells a date from any other number. */
final class XlsxCells {
  private static final int SECONDS_A_DAY = 86_400;

  /** Day 0 for all days after February 1900, which spreadsheets give a 29th. */
  private static final long ORIGIN_1900 = LocalDate.of(1899, 12, 30).toEpochDay();

  private static final long ORIGIN_1904 = LocalDate.of(1904, 1, 1).toEpochDay();
  private static final int FIRST_OF_MARCH_1900 = 61;

  private final boolean from1904;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  XlsxCells(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Without the empty cells at the end. */
  List<String> of(Row row) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell);
      if (text.length() > Limits.CELL_LENGTH) {
        throw Limits.cellTooLong(row.getRowNum());
      } else if (!text.isEmpty()) {
        Limits.checkColumns(cell.getColumnIndex() + 1L);
        while (cells.size() < cell.getColumnIndex()) {
          cells.add("");
        }
        cells.add(text);
      }
    }
    return cells;
  }

  /** A formula gives the value that was saved with it. */
  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(number.doubleValue(), cell);
    } else if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    return value == null ? "" : Cells.clean(value.toString());
  }

  private String number(double value, Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (isBuiltInDate(Objects.requireNonNullElse(cell.getDataFormatId(), 0))
        || dateFormats.computeIfAbsent(format, XlsxCells::showsDate)) {
      if (!from1904 && value < FIRST_OF_MARCH_1900) {
        return MemberCsv.number(value) + " formatted as a date";
      }
      return DateText.iso(
          (value + (double) (from1904 ? ORIGIN_1904 : ORIGIN_1900)) * SECONDS_A_DAY);
    }
    String text = MemberCsv.number(value);
    // The format 000 shows the id 7 as 007, and so does the sheet's CSV.
    boolean padded =
        format.length() > text.length()
            && format.startsWith("00")
            && format.matches("0{2,20}")
            && text.matches("\\d+");
    return padded ? format.substring(text.length()) + text : text;
  }

  /** The numbers that the file format reserves for dates and times, in all locales. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }

  /** Literal text, as in 0 "days", and [Red] do not count. */
  private static boolean showsDate(String format) {
    return format.length() <= 255
        && format
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard", "")
            .matches("(?is).*[ymdh].*");
  }
}

package org.pemax.ingest;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * A SAS data set, read by Parso, which passes over damage; so sizes and counts are checked here.
 */
final class Sas7bdatTable extends Table {
  private static final String WHAT = "SAS data set";

  private final SasFileReader reader;
  private final List<Column> columns;
  private final List<SasValues> numbers;
  private final SasFileProperties properties;
  private int row;
  private int deleted;

  private Sas7bdatTable(Bytes file) {
    reader = new SasFileReaderImpl(Sas7bdatNames.mended(file), null, OutputDateType.SAS_VALUE);
    properties = reader.getSasFileProperties();
    columns = reader.getColumns();
    long size =
        properties.getHeaderLength() + properties.getPageCount() * properties.getPageLength();
    if (columns.isEmpty()
        || columns.size() != properties.getColumnsCount()
        || size > file.size()
        || properties.getRowLength() > properties.getPageLength()
        || columns.stream().anyMatch(column -> column.getLength() > properties.getRowLength())) {
      throw BadDataException.damaged(WHAT, null);
    }
    Limits.checkColumns(columns.size());
    Limits.checkRows(properties.getRowCount());
    if (properties.getRowCount() * properties.getRowLength() > 4 * Limits.UNPACKED_BYTES) {
      throw new DataTooLargeException(
          "The data set unpacks to over the limit of 4 GB.", Limits.EXPORT_LESS);
    }
    numbers = columns.stream().map(column -> SasValues.of(column.getFormat().getName())).toList();
  }

  static Table open(Bytes file) {
    return BadDataException.guard(WHAT, () -> new Sas7bdatTable(file));
  }

  @Override
  String format() {
    return "SAS data set (sas7bdat)";
  }

  @Override
  List<String> header() {
    return columns.stream().map(column -> Cells.clean(column.getName())).toList();
  }

  @Override
  boolean hasUnknownFormat(int column) {
    return numbers.get(column) == SasValues.UNKNOWN;
  }

  @Override
  int row() {
    return row;
  }

  @Override
  boolean next(String[] cells) {
    return BadDataException.guard(WHAT, () -> fill(cells));
  }

  private boolean fill(String[] cells) throws IOException {
    while (row < properties.getRowCount()) {
      row++;
      Object[] values = reader.readNext();
      if (values != null) {
        for (int i = 0; i < cells.length; i++) {
          cells[i] =
              values[i] instanceof Number number
                  ? numbers.get(i).cell(number.doubleValue())
                  : Cells.clean(Objects.toString(values[i], ""));
        }
        return true;
      }
      // Parso gives null both for a deleted row and for one that it cannot find.
      if (++deleted > properties.getDeletedRowCount()) {
        throw BadDataException.damaged(WHAT, null);
      }
    }
    return false;
  }
}

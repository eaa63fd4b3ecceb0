package org.pemax.ingest;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CDISC Dataset-JSON 1.1: each row is a list, under "rows" or on a line after the metadata. */
final class DatasetJsonTable extends Table {
  private final JsonTokens tokens;
  private final List<String> header;
  private final long records;
  private int row;

  /** {@code records} is the count that the file declares; negative if it declares none. */
  DatasetJsonTable(EncodedText text, List<String> header, @Nullable String list, long records)
      throws IOException {
    tokens = new JsonTokens(text);
    this.header = header;
    this.records = records;
    if (list == null) {
      tokens.next();
      tokens.skip();
    } else {
      JsonOutline.enter(tokens, list);
    }
  }

  @Override
  String format() {
    return "Dataset-JSON";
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
  boolean next(String[] cells) throws IOException {
    JsonToken start = tokens.next();
    if (start == JsonToken.END_ARRAY || start == JsonToken.NOT_AVAILABLE) {
      if (records >= 0 && records != row) {
        throw new BadDataException(
            "The file declares %s records, but holds %s.".formatted(records, row),
            "Export it again, whole.");
      }
      return false;
    }
    row++;
    requireShape(start == JsonToken.START_ARRAY);
    for (int i = 0; i < cells.length; i++) {
      requireShape(tokens.next() != JsonToken.END_ARRAY);
      cells[i] = tokens.cell(row, header.get(i));
    }
    requireShape(tokens.next() == JsonToken.END_ARRAY);
    return true;
  }

  private void requireShape(boolean holds) {
    if (!holds) {
      throw new BadDataException(
          new Fault(
              row,
              null,
              "The row is not a list of " + header.size() + " values.",
              "Give one value for each column, or null."));
    }
  }
}

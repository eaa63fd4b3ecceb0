package org.pemax.ingest;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object a row: alone, in a list, or one a line. A field that is left out is missing. */
final class JsonObjectsTable extends Table {
  private final JsonTokens tokens;
  private final boolean wrapped;
  private final List<String> header;
  private final Map<String, Integer> columns = new HashMap<>();
  private boolean inList;
  private int count;
  private int row;

  private interface FieldReader {
    void read(String name) throws IOException;
  }

  /** {@code list} names the field that holds the rows, if an object wraps them. */
  JsonObjectsTable(EncodedText text, @Nullable String list, List<String> header)
      throws IOException {
    tokens = new JsonTokens(text);
    this.header = new ArrayList<>();
    header.forEach(this::column);
    wrapped = list != null;
    inList = wrapped;
    if (list != null) {
      JsonOutline.enter(tokens, list);
    }
  }

  /** The fields of all rows, which takes a pass of its own. */
  static List<String> fields(EncodedText text, @Nullable String list) throws IOException {
    JsonObjectsTable table = new JsonObjectsTable(text, list, List.of());
    while (table.nextObject()) {
      Limits.checkRows(table.count);
      table.readFields(
          name -> {
            table.column(name);
            table.tokens.skip();
          });
    }
    if (table.count == 0) {
      throw new BadDataException("The JSON holds no rows.", "Send one object for each member.");
    }
    return table.header;
  }

  @Override
  String format() {
    return "JSON";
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
  boolean namedFields() {
    return true;
  }

  @Override
  boolean next(String[] cells) throws IOException {
    while (nextObject()) {
      Arrays.fill(cells, "");
      boolean[] given = new boolean[cells.length];
      readFields(
          name -> {
            int column = column(name);
            if (given[column]) {
              throw new BadDataException(
                  new Fault(row, name, "The field is given twice.", "Remove one."));
            }
            given[column] = true;
            cells[column] = tokens.cell(row, name);
          });
      if (!Cells.allEmpty(Arrays.asList(cells))) {
        return true;
      }
    }
    return false;
  }

  private boolean nextObject() throws IOException {
    JsonToken token = tokens.next();
    while (!wrapped && token == (inList ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
      inList = !inList;
      token = tokens.next();
    }
    if (token == JsonToken.END_ARRAY || token == JsonToken.NOT_AVAILABLE) {
      return false;
    }
    count++;
    row = inList ? count : tokens.line();
    if (token != JsonToken.START_OBJECT) {
      throw new BadDataException(
          new Fault(
              row,
              null,
              "The row is not a JSON object.",
              "Write it as {\"pair\": 1, \"arm\": \"control\", \"time\": 30, \"event\": 0}."));
    }
    return true;
  }

  /** Covariates may stand beside the other fields, or together in one object. */
  private void readFields(FieldReader reader) throws IOException {
    while (tokens.next() == JsonToken.FIELD_NAME) {
      String name = tokens.text();
      if (tokens.next() == JsonToken.START_OBJECT && name.equals("covariates")) {
        readFields(reader);
      } else {
        reader.read(name);
      }
    }
  }

  /** Spellings that differ in letter case or spaces are one column. */
  private int column(String name) {
    Integer known = columns.get(name);
    if (known != null) {
      return known;
    }
    int column = columns.computeIfAbsent(Cells.fold(name), unused -> header.size());
    if (column == header.size()) {
      header.add(Cells.clean(name));
      Limits.checkColumns(header.size());
    }
    if (columns.size() < 2 * Limits.COLUMNS) {
      columns.put(name, column);
    }
    return column;
  }
}

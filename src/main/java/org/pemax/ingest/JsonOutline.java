package org.pemax.ingest;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at the first value of a JSON file, to tell which of the shapes it has. */
final class JsonOutline {
  private static final Set<String> LISTS = Set.of("members", "rows", "data", "records");

  private final List<String> columns = new ArrayList<>();
  private @Nullable String list;
  private long records = -1;

  private JsonOutline() {}

  static Formats.Opener opener(EncodedText text) throws IOException {
    JsonOutline outline = new JsonOutline();
    JsonTokens tokens = new JsonTokens(text);
    if (tokens.next() == JsonToken.START_OBJECT) {
      outline.read(tokens);
    }
    if (!outline.columns.isEmpty()) {
      return findings -> new DatasetJsonTable(text, outline.columns, outline.list, outline.records);
    }
    List<String> fields = JsonObjectsTable.fields(text, outline.list);
    return findings -> new JsonObjectsTable(text, outline.list, fields);
  }

  /** Moves into the first value's list of that name, to just before its first item. */
  static void enter(JsonTokens tokens, String list) throws IOException {
    tokens.next();
    while (tokens.next() == JsonToken.FIELD_NAME) {
      String name = tokens.text();
      if (tokens.next() == JsonToken.START_ARRAY && name.equals(list)) {
        return;
      }
      tokens.skip();
    }
  }

  private void read(JsonTokens tokens) throws IOException {
    while (tokens.next() == JsonToken.FIELD_NAME) {
      String name = tokens.text();
      JsonToken value = tokens.next();
      if (name.equals("columns") && value == JsonToken.START_ARRAY) {
        readColumns(tokens);
        continue;
      } else if (name.equals("clinicalData") || name.equals("referenceData")) {
        throw new BadDataException("The file is Dataset-JSON 1.0.", "Export it as version 1.1.");
      } else if (name.equals("records") && value == JsonToken.VALUE_NUMBER_INT) {
        records = (long) Double.parseDouble(tokens.text());
      } else if (value == JsonToken.START_ARRAY && LISTS.contains(name.toLowerCase(Locale.ROOT))) {
        if (list != null) {
          throw new BadDataException(
              "The JSON has two lists of rows: " + Findings.list(List.of(list, name)) + ".",
              "Send one.");
        }
        list = name;
      }
      tokens.skip();
    }
    if (list != null && tokens.next() != JsonToken.NOT_AVAILABLE) {
      throw new BadDataException(
          "More JSON follows the object that lists the rows.", "Put all the rows in one list.");
    }
  }

  /** Dataset-JSON describes each column in an object; pandas gives its name alone. */
  private void readColumns(JsonTokens tokens) throws IOException {
    for (JsonToken item = tokens.next(); item != JsonToken.END_ARRAY; item = tokens.next()) {
      String name = item == JsonToken.VALUE_STRING ? tokens.text() : "";
      if (item == JsonToken.START_OBJECT) {
        while (tokens.next() == JsonToken.FIELD_NAME) {
          boolean isName = tokens.text().equals("name");
          name = tokens.next() == JsonToken.VALUE_STRING && isName ? tokens.text() : name;
          tokens.skip();
        }
      }
      tokens.skip();
      columns.add(Cells.clean(name));
      Limits.checkColumns(columns.size());
    }
  }
}

package org.pemax.evidence.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.pemax.ingest.SpreadsheetCell;
import org.pemax.input.Json;

/**
 * Writes JSON objects as CSV that a spreadsheet shows as text.
 *
 * @param columns field names; a dot leads into an object
 */
record JsonCsv(List<String> columns) {
  static JsonCsv of(String header) {
    return new JsonCsv(List.of(header.split(",", -1)));
  }

  void writeHeader(OutputStream out) throws IOException {
    out.write((String.join(",", columns) + "\n").getBytes(UTF_8));
  }

  void writeRows(List<? extends JsonNode> rows, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (JsonNode row : rows) {
      text.append(
          columns.stream()
              .map(column -> cell(row.at("/" + column.replace('.', '/'))))
              .collect(Collectors.joining(",", "", "\n")));
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private static String cell(JsonNode value) {
    if (value.isMissingNode() || value.isNull()) {
      return "";
    }
    return SpreadsheetCell.of(value.isTextual() ? value.textValue() : Json.write(value));
  }
}

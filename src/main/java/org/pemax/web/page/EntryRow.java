package org.pemax.web.page;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Json;

/** An audit entry as a row of a table. */
public record EntryRow(JsonNode entry) {
  /** The values that tell most about an entry, in the order to show them. */
  private static final List<String> TELLING =
      List.of(
          "trial",
          "title",
          "username",
          "role",
          "request",
          "status",
          "version",
          "cutoff",
          "events",
          "combined",
          "boundary",
          "crossed",
          "verdict",
          "report",
          "address",
          "keyId");

  public String text(String field) {
    return entry.path(field).asText("");
  }

  public String trial() {
    return text("chain").replaceFirst("^trial/", "");
  }

  public Instant at() {
    return Instant.parse(text("at"));
  }

  public String summary() {
    JsonNode meaning = entry.at("/new/meaning");
    return meaning.isTextual()
        ? meaning.asText()
        : TELLING.stream()
            .map(this::told)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" · "));
  }

  public String whole() {
    return Json.writeIndented(entry);
  }

  private @Nullable String told(String field) {
    JsonNode value = entry.path(entry.path("new").has(field) ? "new" : "detail").path(field);
    if (!value.isValueNode() || value.isNull()) {
      return null;
    }
    return field
        + ": "
        + (value.isFloatingPointNumber()
            ? Figures.significant(value.asDouble(), 4)
            : value.asText());
  }
}

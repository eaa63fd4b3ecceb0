package org.pemax.ingest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.input.JsonSyntax;

/** A streaming JSON parser inside the limits, whose failures say where they are. */
final class JsonTokens {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python writes a missing number as NaN.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.CELL_LENGTH)
                  .maxNameLength(Limits.CELL_LENGTH)
                  .build())
          .build();

  private final JsonParser parser;

  private interface Step<T> {
    T take() throws IOException;
  }

  JsonTokens(EncodedText text) throws IOException {
    parser = FACTORY.createParser(text.reader());
  }

  /** {@code NOT_AVAILABLE} at the end of the text. */
  JsonToken next() throws IOException {
    return explained(() -> Objects.requireNonNullElse(parser.nextToken(), JsonToken.NOT_AVAILABLE));
  }

  /** The current field's name, or the current value as it is written. */
  String text() throws IOException {
    return explained(parser::getText);
  }

  /** Passes over the list or object that starts here, if one does. */
  void skip() throws IOException {
    explained(parser::skipChildren);
  }

  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** The current value as a cell. */
  String cell(int row, @Nullable String column) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null || !token.isScalarValue()) {
      throw new BadDataException(
          new Fault(row, column, "The value is a list or an object.", "Give one number or text."));
    } else if (token == JsonToken.VALUE_NULL) {
      return "";
    }
    String text = text();
    if (token == JsonToken.VALUE_NUMBER_FLOAT) {
      // As a number, 7.0 is the id 7.
      return MemberCsv.number(Double.parseDouble(text));
    } else if (text.length() > Limits.CELL_LENGTH) {
      throw Limits.cellTooLong(row);
    }
    return Cells.clean(text);
  }

  private <T> T explained(Step<T> step) throws IOException {
    try {
      return step.take();
    } catch (StreamConstraintsException e) {
      throw new BadDataException(
          "At line "
              + line()
              + " the JSON is past a limit: 16 levels of nesting, 32,767 characters in a text or 1,000 in a number.",
          "Send one flat object for each member.");
    } catch (JsonProcessingException e) {
      JsonLocation at = parser.currentLocation();
      throw new BadDataException(
          "The file is not valid JSON at line %s, column %s: %s."
              .formatted(at.getLineNr(), at.getColumnNr(), JsonSyntax.cause(e)),
          "Correct it, and check that the file is complete.");
    }
  }
}

package org.pemax.protocol;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;

/** The values of a data file's event column that mean an event, and those that mean censoring. */
public record EventCodes(List<String> event, List<String> censored) {

  public EventCodes {
    BadInputException.require(
        !event.isEmpty() && !censored.isEmpty(),
        "eventCodes needs a value under both event and censored.");
    List<String> all =
        Stream.concat(event.stream(), censored.stream())
            .map(code -> code.strip().toLowerCase(Locale.ROOT))
            .toList();
    BadInputException.require(
        !all.contains("") && all.stream().distinct().count() == all.size(),
        "The values under eventCodes must not be blank, and must differ by more than case.");
  }

  static EventCodes read(Field field) {
    field.allowing("event", "censored");
    return new EventCodes(codes(field.required("event")), codes(field.required("censored")));
  }

  private static List<String> codes(Field field) {
    return field.node().isArray() ? field.list(Arms::readLabel) : List.of(Arms.readLabel(field));
  }
}

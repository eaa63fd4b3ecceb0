package org.pemax.stats.data;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;

/**
 * An entry or a cut-off: a date with no time zone, or a number in the trial's unit.
 *
 * @param value days since 1970-01-01 for a date
 */
public record CalendarTime(double value, boolean dated) implements Comparable<CalendarTime> {
  private static final long FIRST_DAY = LocalDate.of(1, 1, 1).toEpochDay();
  private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  public CalendarTime {
    BadInputException.require(Double.isFinite(value), "A calendar time must be finite.");
    BadInputException.require(
        !dated || (value == Math.rint(value) && value >= FIRST_DAY && value <= LAST_DAY),
        "A date must lie in the years 1 to 9999.");
    value += 0.0; // turns -0.0 into 0.0, which equals() tells apart
  }

  public static CalendarTime of(LocalDate date) {
    return new CalendarTime((double) date.toEpochDay(), true);
  }

  public static CalendarTime of(double number) {
    return new CalendarTime(number, false);
  }

  /** An ISO date or a number; {@code what} names the setting in the refusal. */
  public static CalendarTime parse(String text, String what) {
    return NUMBER.matcher(text).matches() ? of(Double.parseDouble(text)) : parseDate(text, what);
  }

  public static CalendarTime read(Field field) {
    return field.node().isTextual() ? parseDate(field.text(), field.path()) : of(field.number());
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static CalendarTime fromJson(JsonNode node) {
    return read(new Field(node, "A calendar time"));
  }

  private static CalendarTime parseDate(String text, String what) {
    try {
      return of(LocalDate.parse(text));
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          what + " must be a date such as 2021-03-04, or a number, not " + Names.quote(text) + ".",
          e);
    }
  }

  public LocalDate date() {
    if (!dated) {
      throw new IllegalStateException("This calendar time is a number");
    }
    return LocalDate.ofEpochDay((long) value);
  }

  public CalendarTime dayAfter(TimeUnit unit) {
    return new CalendarTime(value + (dated ? 1 : 1 / unit.days()), dated);
  }

  public boolean isAfter(CalendarTime other) {
    return compareTo(other) > 0;
  }

  @Override
  public int compareTo(CalendarTime other) {
    if (dated != other.dated) {
      throw new BadInputException(
          "Cannot compare "
              + this
              + " with "
              + other
              + ": give entries and cut-offs all as dates, or all as numbers.");
    }
    return Double.compare(value, other.value);
  }

  @JsonValue
  Object toJson() {
    return dated ? date().toString() : (Object) value;
  }

  /** For people: a number is rounded to 12 digits. Store the JSON form, which is exact. */
  @Override
  public String toString() {
    return dated ? date().toString() : Figures.plain(value);
  }
}

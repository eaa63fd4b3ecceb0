package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.TimeScale;
import org.pemax.stats.data.TimeUnit;

/** The time between looks: a calendar period such as P6M, or else a length in the trial's unit. */
public record Interval(@Nullable Period period, double length) {
  private static final int MOST_DAYS = 365_250;

  public Interval {
    BadInputException.require(
        period == null
            ? length > 0
            : !period.isNegative() && !period.isZero() && days(period) <= MOST_DAYS,
        "after must be longer than 0, and at most 1,000 years.");
  }

  static Interval read(Field field) {
    if (!field.node().isTextual()) {
      return new Interval(null, field.number());
    }
    try {
      return new Interval(Period.parse(field.text()), 0);
    } catch (DateTimeParseException | ArithmeticException e) {
      throw field.refusal(
          "must be a period such as P6M or P90D, not " + Names.quote(field.text()) + ".");
    }
  }

  public CalendarTime after(CalendarTime start, TimeUnit unit) {
    if (!start.dated()) {
      return CalendarTime.of(
          start.value() + (period == null ? length : days(period) / unit.days()));
    }
    return period == null
        ? new CalendarTime(start.value() + new TimeScale(unit, false).daysToCover(length), true)
        : CalendarTime.of(start.date().plus(period));
  }

  public String describe(TimeUnit unit) {
    if (period == null) {
      return Figures.plain(length) + " " + Names.of(unit);
    }
    List<String> parts = new ArrayList<>();
    addPart(parts, period.getYears(), "year");
    addPart(parts, period.getMonths(), "month");
    addPart(parts, period.getDays(), "day");
    return String.join(" ", parts);
  }

  @JsonValue
  Object toJson() {
    return period == null ? (Object) length : period.toString();
  }

  private static void addPart(List<String> parts, int count, String noun) {
    if (count > 0) {
      parts.add(Figures.count(count, noun));
    }
  }

  private static double days(Period period) {
    return (12.0 * period.getYears() + period.getMonths()) * TimeUnit.MONTHS.days()
        + period.getDays();
  }
}

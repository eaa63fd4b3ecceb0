package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.stats.data.CalendarTime;

/** The trial's planned information: a number of events, or a stretch of calendar time. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Information(@Nullable Integer events, @Nullable Calendar calendar) {

  /** The planned stretch of calendar time. */
  public record Calendar(CalendarTime start, CalendarTime end) {
    public Calendar {
      BadInputException.require(
          end.isAfter(start), "information.calendar must end after its start.");
    }

    static Calendar read(Field field) {
      field.allowing("start", "end");
      return new Calendar(
          CalendarTime.read(field.required("start")), CalendarTime.read(field.required("end")));
    }
  }

  public Information {
    BadInputException.require(
        (events == null) != (calendar == null), "information needs either events or calendar.");
    BadInputException.require(
        events == null || events >= 1, "information.events must be at least 1.");
  }

  static Information read(Field field) {
    field.allowing("events", "calendar");
    return new Information(
        field.optional("events").map(Field::integer).orElse(null),
        field.optional("calendar").map(Calendar::read).orElse(null));
  }

  /** The share reached, from 0 to 1. With no cut-off, all calendar time has passed. */
  public double fraction(int eventsSeen, @Nullable CalendarTime cutoff) {
    if (events != null) {
      return Math.min(1, (double) eventsSeen / events);
    }
    if (calendar == null || cutoff == null || cutoff.isAfter(calendar.end)) {
      return 1;
    }
    double start = calendar.start.value();
    return Math.max(0, (cutoff.value() - start) / (calendar.end.value() - start));
  }
}

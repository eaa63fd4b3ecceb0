package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.TimeUnit;

/**
 * What triggers a look: a fixed {@code cutoff}; or the day on which {@code events}, {@code after}
 * and {@code notBefore} all hold, but at the latest {@code notAfter}.
 *
 * @param unplanned whether it was added while the trial ran
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PlannedLook(
    @Nullable CalendarTime cutoff,
    @Nullable Integer events,
    @Nullable Interval after,
    @Nullable CalendarTime notBefore,
    @Nullable CalendarTime notAfter,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unplanned) {

  public PlannedLook {
    BadInputException.require(
        cutoff != null || events != null || after != null, "A look needs cutoff, events or after.");
    BadInputException.require(
        cutoff == null
            || (events == null && after == null && notBefore == null && notAfter == null),
        "A look's cutoff stands alone. To limit events or after by a date, use notBefore or"
            + " notAfter.");
    BadInputException.require(events == null || events >= 1, "A look's events must be at least 1.");
    BadInputException.require(
        notBefore == null || notAfter == null || !notBefore.isAfter(notAfter),
        "A look's notBefore must not be later than its notAfter.");
  }

  public static PlannedLook at(CalendarTime cutoff, boolean unplanned) {
    return new PlannedLook(cutoff, null, null, null, null, unplanned);
  }

  public static PlannedLook read(Field field) {
    field.allowing("cutoff", "events", "after", "notBefore", "notAfter", "unplanned");
    return new PlannedLook(
        field.optional("cutoff").map(CalendarTime::read).orElse(null),
        field.optional("events").map(Field::integer).orElse(null),
        field.optional("after").map(Interval::read).orElse(null),
        field.optional("notBefore").map(CalendarTime::read).orElse(null),
        field.optional("notAfter").map(CalendarTime::read).orElse(null),
        field.flag("unplanned", false));
  }

  /** Such as "at 150 events, no sooner than 6 months after the previous planned look". */
  public String describe(TimeUnit unit) {
    if (cutoff != null) {
      return (cutoff.dated() ? "on " : "at time ") + cutoff;
    }
    List<String> parts = new ArrayList<>();
    if (events != null) {
      parts.add("at " + Figures.count(events, "event"));
    }
    if (after != null) {
      String lead = events == null ? "" : "no sooner than ";
      parts.add(lead + after.describe(unit) + " after the previous planned look");
    }
    if (notBefore != null) {
      parts.add("no sooner than " + notBefore);
    }
    if (notAfter != null) {
      parts.add("no later than " + notAfter);
    }
    return String.join(", ", parts);
  }

  public Stream<CalendarTime> calendarTimes() {
    return Stream.of(cutoff, notBefore, notAfter).filter(Objects::nonNull);
  }
}

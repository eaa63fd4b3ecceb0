package org.pemax.protocol;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.CalendarTime;

/** What must hold between a protocol's looks and its planned information. */
final class LookPlanChecks {
  private static final int MOST_LOOKS = 50;

  private LookPlanChecks() {}

  /** Returns the information, taken from the last look's event count if none is given. */
  static @Nullable Information check(List<PlannedLook> looks, @Nullable Information information) {
    BadInputException.require(looks.size() <= MOST_LOOKS, "A protocol has at most 50 looks.");
    requireOneCalendar(looks, information);
    requireAscending(looks);
    if (information != null || looks.size() <= 1) {
      return information;
    }
    Integer finalEvents = looks.get(looks.size() - 1).events();
    BadInputException.require(
        finalEvents != null,
        "Several looks need the planned information, such as \"information\": {\"events\": 155}.");
    return new Information(finalEvents, null);
  }

  private static void requireOneCalendar(
      List<PlannedLook> looks, @Nullable Information information) {
    Information.Calendar calendar = information == null ? null : information.calendar();
    long kinds =
        Stream.concat(
                looks.stream().flatMap(PlannedLook::calendarTimes),
                calendar == null ? Stream.empty() : Stream.of(calendar.start()))
            .map(CalendarTime::dated)
            .distinct()
            .count();
    BadInputException.require(
        kinds <= 1, "Give the protocol's cut-offs and calendar all as dates, or all as numbers.");
  }

  private static void requireAscending(List<PlannedLook> looks) {
    CalendarTime earliest = null;
    int events = 0;
    for (int i = 0; i < looks.size(); i++) {
      PlannedLook look = looks.get(i);
      CalendarTime latest = look.cutoff() != null ? look.cutoff() : look.notAfter();
      if (latest != null && earliest != null && !latest.isAfter(earliest)) {
        throw new BadInputException(
            "Look %d (%s) must come after the looks before it (%s)."
                .formatted(i + 1, latest, earliest));
      }
      CalendarTime soonest = look.cutoff() != null ? look.cutoff() : look.notBefore();
      if (soonest != null && (earliest == null || soonest.isAfter(earliest))) {
        earliest = soonest;
      }
      Integer target = look.events();
      if (target != null) {
        BadInputException.require(
            target > events,
            "Look " + (i + 1) + " must ask for more events than the looks before it.");
        events = target;
      }
    }
  }
}

package org.pemax.trial.plan;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.protocol.Information;
import org.pemax.protocol.Interval;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;

/** What a protocol says of its calendar without any data. */
public final class Cutoffs {
  private Cutoffs() {}

  /** Refuses data, or a declaration of completeness, that the protocol's looks cannot cut. */
  public static void requireFit(
      Protocol protocol, Dataset data, @Nullable CalendarTime completeThrough) {
    if (protocol.looks().isEmpty()) {
      return;
    }
    BadInputException.require(
        data.size() == 0 || data.entries() != Dataset.Entries.NONE,
        "The protocol's looks need each member's entry. Upload the data with an entry column, or"
            + " name that column under the protocol's columns.");
    CalendarTime planned = any(protocol);
    CalendarTime given = data.size() > 0 ? data.entry(0) : completeThrough;
    if (planned != null && given != null && planned.dated() != given.dated()) {
      throw new BadInputException(
          "The protocol's cut-offs are %s, but the data's entries are %s. Give both in one way."
              .formatted(kind(planned), kind(given)));
    }
  }

  private static String kind(CalendarTime time) {
    return time.dated() ? "dates" : "numbers";
  }

  /** One of the protocol's calendar times, which are all of a kind; null if it names none. */
  private static @Nullable CalendarTime any(Protocol protocol) {
    Information information = protocol.information();
    Information.Calendar calendar = information == null ? null : information.calendar();
    if (calendar != null) {
      return calendar.start();
    }
    return protocol.looks().stream()
        .flatMap(look -> Stream.of(look.cutoff(), look.notBefore(), look.notAfter()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The day that a look's date or period gives, leaving aside its event count. */
  static @Nullable CalendarTime earliest(
      PlannedLook look, @Nullable CalendarTime previous, Protocol protocol) {
    Interval after = look.after();
    if (after == null || previous == null) {
      return look.cutoff();
    }
    CalendarTime day = after.after(previous, protocol.layout().timeUnit());
    CalendarTime notBefore = look.notBefore();
    if (notBefore != null && notBefore.isAfter(day)) {
      day = notBefore;
    }
    CalendarTime notAfter = look.notAfter();
    return notAfter != null && day.isAfter(notAfter) ? notAfter : day;
  }
}

package org.pemax.evidence.query;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/** The times from one to another, both included, to the microsecond. */
record Period(Instant first, Instant last) {
  static final Period ALWAYS =
      new Period(Instant.parse("0001-01-01T00:00:00Z"), Instant.parse("9999-12-31T00:00:00Z"));

  /** A date stands for its whole day in UTC. */
  static Period read(Options options) {
    Period period =
        new Period(
            options
                .text("from")
                .map(text -> time("from", text, LocalTime.MIN))
                .orElse(ALWAYS.first),
            options.text("to").map(text -> time("to", text, LocalTime.MAX)).orElse(ALWAYS.last));
    BadInputException.require(
        !period.first.isAfter(period.last), "from must not be later than to.");
    return period;
  }

  boolean holds(Instant time) {
    return !time.isBefore(first) && !time.isAfter(last);
  }

  Period notBefore(Instant time) {
    return time.isAfter(first) ? new Period(time, last) : this;
  }

  Period notAfter(Instant time) {
    return time.isBefore(last) ? new Period(first, time) : this;
  }

  private static Instant time(String name, String text, LocalTime ofDay) {
    // Also as pages print a time, and with the space that an unescaped + in an address becomes.
    String iso =
        text.toUpperCase(Locale.ROOT)
            .replace(" UTC", "Z")
            .replaceFirst("^(.{10}) ", "$1T")
            .replace(' ', '+');
    try {
      Instant time;
      if (!iso.contains("T")) {
        time = LocalDate.parse(iso).atTime(ofDay).toInstant(ZoneOffset.UTC);
      } else if (iso.matches(".*T[0-9:.]*")) {
        time = LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
      } else {
        time = OffsetDateTime.parse(iso).toInstant();
      }
      return ALWAYS.clamp(time).truncatedTo(ChronoUnit.MICROS);
    } catch (DateTimeException e) {
      throw new BadInputException(
          "%s cannot be %s. Give a date such as 2031-03-04, or a time such as 2031-03-04T15:30:00Z."
              .formatted(name, Names.quote(text)),
          e);
    }
  }

  private Instant clamp(Instant time) {
    if (time.isBefore(first)) {
      return first;
    }
    return time.isAfter(last) ? last : time;
  }
}

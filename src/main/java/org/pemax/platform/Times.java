package org.pemax.platform;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Times that go on record, and waits between attempts. */
public final class Times {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

  private Times() {}

  /** To the microsecond, so that it comes back from the database as it went in. */
  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }

  /** The wait after so many failed attempts, from 1: five seconds, doubled each time. */
  public static Duration pause(int failures, Duration longest) {
    Duration doubled = FIRST_PAUSE.multipliedBy(1L << Math.min(failures - 1, 20));
    return doubled.compareTo(longest) < 0 ? doubled : longest;
  }
}

package org.pemax.platform;

import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.logging.Logger;

/** Logs unexpected failures without their messages, which can quote rows and results. */
public final class Faults {
  private static final Logger LOG = Logger.getLogger(Faults.class);
  private static final int FRAMES_FOR_EACH_CAUSE = 25;

  private Faults() {}

  /** Logs the types and places of the failure, and returns a reference for finding that line. */
  public static String log(String doing, Throwable fault) {
    String reference = UUID.randomUUID().toString().substring(0, 8);
    String what = isDatabaseOutage(fault) ? ": the database is not answering" : describe(fault);
    LOG.errorf("Fault %s in %s%s", reference, doing, what);
    return reference;
  }

  static String describe(Throwable fault) {
    StringBuilder text = new StringBuilder();
    for (Throwable cause : ExceptionUtils.getThrowableList(fault)) {
      text.append("\n  ").append(cause.getClass().getName());
      if (cause instanceof SQLException sql) {
        text.append(" SQLSTATE ").append(sql.getSQLState());
      }
      List.of(cause.getStackTrace()).stream()
          .limit(FRAMES_FOR_EACH_CAUSE)
          .forEach(frame -> text.append("\n    at ").append(frame));
    }
    return text.toString();
  }

  /** Whether the database was unreachable or shutting down, so that a retry may succeed. */
  public static boolean isDatabaseOutage(Throwable fault) {
    return ExceptionUtils.getThrowableList(fault).stream()
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches("08...|57P0.|53300"));
  }
}

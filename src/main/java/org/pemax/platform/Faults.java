package org.pemax.platform;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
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

  /** For work that is tried again every few seconds, and would flood the log during an outage. */
  public static void logUnlessOutage(String doing, Throwable fault) {
    if (!isDatabaseOutage(fault)) {
      log(doing, fault);
    }
  }

  static String describe(Throwable fault) {
    StringBuilder text = new StringBuilder();
    for (Throwable cause : causes(fault)) {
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
    return causes(fault).stream()
        .anyMatch(
            cause ->
                cause instanceof SQLException sql
                    && String.valueOf(sql.getSQLState()).matches("08...|57P0.|53300"));
  }

  /** The suppressed ones too, which is where a failed commit has its cause. */
  private static List<Throwable> causes(Throwable fault) {
    List<Throwable> causes = new ArrayList<>(ExceptionUtils.getThrowableList(fault));
    for (int i = 0; i < causes.size(); i++) {
      Stream.of(causes.get(i).getSuppressed())
          .flatMap(ExceptionUtils::stream)
          .filter(cause -> !causes.contains(cause))
          .forEachOrdered(causes::add);
    }
    return causes;
  }
}

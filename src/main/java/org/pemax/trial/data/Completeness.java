package org.pemax.trial.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;

/** How far the data is declared complete. */
final class Completeness {
  private Completeness() {}

  /** A declaration stands until a later one, or an earlier one with a reason, replaces it. */
  static @Nullable CalendarTime after(
      @Nullable CalendarTime declared, UploadOptions options, Dataset members, List<String> notes) {
    CalendarTime standing = declared != null && fits(declared, members) ? declared : null;
    CalendarTime given = options.completeThrough();
    if (given == null) {
      return standing;
    }
    BadInputException.require(
        fits(given, members),
        "completeThrough must be "
            + (given.dated() ? "a number" : "a date")
            + ", as the members' entries are.");
    if (standing == null || standing.dated() != given.dated() || !standing.isAfter(given)) {
      return given;
    }
    if (options.reason() == null) {
      notes.add(
          "The data stays complete through " + standing + ". Moving that back needs a reason.");
      return standing;
    }
    notes.add("The data was complete through " + standing + "; this moves that back.");
    return given;
  }

  private static boolean fits(CalendarTime time, Dataset members) {
    return members.entries() == Dataset.Entries.NONE
        || time.dated() == (members.entries() == Dataset.Entries.DATES);
  }
}

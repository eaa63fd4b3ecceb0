package org.pemax.trial.data;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.CalendarTime;
import org.pemax.trial.Reasons;

/**
 * What goes with an upload.
 *
 * @param completeThrough declares that every entry and event up to then has been sent
 * @param dryRun only reports what would change
 * @param onto the only data version that it may follow, 0 for none; null for whichever is latest
 */
public record UploadOptions(
    @Nullable CalendarTime completeThrough,
    @Nullable String reason,
    boolean dryRun,
    @Nullable Integer onto) {

  public UploadOptions {
    reason = Reasons.optional(reason, "The reason");
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    if (completeThrough != null
        && completeThrough.dated()
        && completeThrough.date().isAfter(today)) {
      throw new BadInputException(
          "completeThrough cannot be %s, which is in the future: today is %s (UTC)."
              .formatted(completeThrough, today));
    }
  }

  public UploadOptions(
      @Nullable CalendarTime completeThrough, @Nullable String reason, boolean dryRun) {
    this(completeThrough, reason, dryRun, null);
  }
}

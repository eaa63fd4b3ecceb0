package org.pemax.look;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.look.record.Recommendation;
import org.pemax.stats.data.CalendarTime;
import org.pemax.trial.TrialView;

/**
 * A trial as every member may see it. Nothing here is by arm, or depends on a crossing.
 *
 * @param protocolVersion 0 if there is none; likewise {@code dataVersion}
 * @param nextLook null unless the trial is being monitored
 * @param recommendation the stop in force, or else the signed one of the latest look that has one
 */
public record TrialStatus(
    @JsonUnwrapped TrialView trial,
    int protocolVersion,
    int dataVersion,
    @Nullable CalendarTime completeThrough,
    int members,
    int events,
    @Nullable Integer plannedEvents,
    int plannedLooks,
    List<PastLook> looks,
    @Nullable Next nextLook,
    @Nullable Recommendation recommendation) {

  /** It has no time of recording, since the time that a look takes can depend on its result. */
  public record PastLook(
      int look,
      @Nullable CalendarTime cutoff,
      int members,
      int events,
      double informationFraction,
      boolean finalLook,
      @Nullable Recommendation recommendation) {}

  /**
   * The look to come.
   *
   * @param automatic whether it runs by itself when due
   * @param waitsFor a sentence; null when it is due
   * @param failures how many attempts at it have failed
   * @param fault the last failure's reference in the server's log and the audit log
   */
  public record Next(
      int look,
      String trigger,
      @Nullable CalendarTime cutoff,
      boolean automatic,
      boolean due,
      @Nullable String waitsFor,
      int failures,
      @Nullable String fault,
      @Nullable Instant retryAt) {}
}

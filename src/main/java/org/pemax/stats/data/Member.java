package org.pemax.stats.data;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;

/**
 * One eye, twin or graft. Members that share a {@code pair} form a unit; {@code pair} and {@code
 * member} together are the key.
 *
 * @param time follow-up since entry, in the trial's unit
 * @param covariates further columns as text; a missing value has no entry
 */
public record Member(
    String pair,
    String member,
    Arm arm,
    @Nullable CalendarTime entry,
    double time,
    boolean event,
    Map<String, String> covariates) {

  /** Far above any follow-up, and low enough for sums of squared times to stay finite. */
  public static final double LONGEST_TIME = 1e15;

  public Member {
    BadInputException.require(!pair.isEmpty(), "pair must not be empty.");
    BadInputException.require(!member.isEmpty(), "member must not be empty.");
    BadInputException.require(
        time >= 0 && time <= LONGEST_TIME, "time must be a number from 0 to 1e15.");
    time += 0.0; // turns -0.0 into 0.0, which equals() tells apart
  }

  /** Says nothing of the member, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "Member";
  }
}

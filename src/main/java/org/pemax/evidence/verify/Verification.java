package org.pemax.evidence.verify;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.Checkpoint;
import org.pemax.stats.data.CalendarTime;

/**
 * What a check of an audit trail found. A trial's is closed material.
 *
 * @param difference the first thing that differs; null if nothing does
 * @param entries how many were sound
 * @param checked what held, in sentences
 * @param notProven what this check cannot show, in sentences
 * @param checkpoint the latest, to keep for the next check; null after a failure
 */
public record Verification(
    Verdict verdict,
    String chain,
    @Nullable String difference,
    long entries,
    List<String> checked,
    List<ReplayedLook> looks,
    List<String> notProven,
    @Nullable Checkpoint checkpoint) {

  public enum Verdict {
    VERIFIED,
    /** The records are intact, but this engine gives another result than the one that ran. */
    CORRECTED,
    FAILED
  }

  /** How a recomputed look compares with the recorded one. */
  public enum Agreement {
    IDENTICAL,
    WITHIN_TOLERANCE,
    CORRECTED
  }

  /**
   * A look as it was recorded.
   *
   * @param corrections each value that this engine puts beyond its tolerance
   */
  public record ReplayedLook(
      int look,
      @Nullable CalendarTime cutoff,
      int protocolVersion,
      int dataVersion,
      String engineVersion,
      @Nullable Double combined,
      @Nullable Double boundary,
      boolean crossed,
      Agreement agreement,
      List<String> corrections) {}

  @JsonProperty
  public boolean verified() {
    return verdict == Verdict.VERIFIED;
  }

  /** The verdict in a sentence. */
  public String headline() {
    return switch (verdict) {
      case VERIFIED -> "Verified: nothing differs.";
      case CORRECTED ->
          "Corrected result: the records are intact, but this version of the engine computes a"
              + " look differently from the earlier version that recorded it.";
      case FAILED -> "Verification failed.";
    };
  }

  /** Says nothing of the result, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "Verification";
  }
}

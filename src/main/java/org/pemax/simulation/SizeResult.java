package org.pemax.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The size that gives a target power.
 *
 * @param pairs what the protocol needs; so is {@code events}
 * @param pairsSaved against the same pairs analysed as if unpaired; null if that was not sized
 * @param sizes the protocol's own first
 */
public record SizeResult(
    double targetPower,
    int pairs,
    int events,
    @Nullable Integer pairsSaved,
    int replicates,
    long seed,
    List<Size> sizes,
    List<String> warnings) {

  /** The trial that was sized. */
  public enum Variant {
    PROTOCOL,
    /** The same dependent pairs, with each member analysed as its own unit. */
    UNPAIRED_ANALYSIS,
    /** A trial of unrelated members; a "pair" is then one of each arm. */
    INDEPENDENT_MEMBERS
  }

  /**
   * One variant's size.
   *
   * @param pairsStandardError the Monte Carlo error of the power, as a number of pairs
   * @param events the last look's event count; if it has none, its mean events, rounded
   * @param lookEvents the protocol's event counts, scaled to this size
   * @param simulated the variant's operating characteristics at this size
   */
  public record Size(
      Variant variant,
      int pairs,
      double pairsStandardError,
      int events,
      List<Integer> lookEvents,
      OperatingCharacteristics simulated) {}
}

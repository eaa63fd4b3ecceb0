package org.pemax.simulation.conditional;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chance of crossing in favour of treatment at a later planned look, under three effects.
 *
 * @param trend null if the hazard ratio has no estimate
 * @param replicates the simulated continuations behind each figure
 * @param assumptions sentences that belong beside the figures wherever they are shown
 */
public record ConditionalPower(
    Chance design,
    @Nullable Chance trend,
    Chance noEffect,
    int replicates,
    List<String> assumptions) {

  /** A simulated probability with its Monte Carlo error. */
  public record Chance(double probability, double standardError) {
    /** The error counts one more crossing and one more miss, so that it is never 0. */
    static Chance of(long crossings, int replicates) {
      double padded = (crossings + 1.0) / (replicates + 2);
      return new Chance(
          (double) crossings / replicates, Math.sqrt(padded * (1 - padded) / replicates));
    }
  }
}

package org.pemax.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.protocol.Futility;
import org.pemax.simulation.conditional.ConditionalPower;

/**
 * Applies a futility rule at a look that has not crossed and is not the last.
 *
 * @param notes receives the outcome in words
 */
record FutilityCheck(Futility rule, List<String> notes) {
  /** Within so many Monte Carlo errors of the threshold, the outcome is in doubt. */
  private static final int CLOSE = 2;

  /** Null if the rule does not apply yet, or its conditional power is missing. */
  @Nullable Boolean met(double fraction, @Nullable ConditionalPower power) {
    if (fraction < rule.fromFraction()) {
      notes.add(
          "The futility rule applies only from an information fraction of %s."
              .formatted(Figures.plain(rule.fromFraction())));
      return null;
    }
    boolean byDesign = rule.under() == Futility.Effect.DESIGN;
    ConditionalPower.Chance chance =
        power == null ? null : byDesign ? power.design() : power.trend();
    if (chance == null) {
      notes.add("The futility rule cannot be applied without its conditional power.");
      return null;
    }
    boolean met = chance.probability() < rule.below();
    notes.add(
        "The futility rule is %s: conditional power under the %s is %s %s. The rule is not binding, and moves no boundary."
            .formatted(
                met ? "met" : "not met",
                byDesign ? "design effect" : "current trend",
                met ? "below" : "at least",
                Figures.plain(rule.below())));
    if (Math.abs(chance.probability() - rule.below()) < CLOSE * chance.standardError()) {
      notes.add(
          "Conditional power is within two Monte Carlo errors of the futility threshold, so another"
              + " seed might have put it on the other side.");
    }
    return met;
  }
}

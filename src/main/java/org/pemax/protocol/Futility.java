package org.pemax.protocol;

import org.pemax.input.BadInputException;
import org.pemax.input.Field;

/**
 * A non-binding rule: advice to the board, which no boundary depends on.
 *
 * @param below the rule is met when conditional power is under this
 * @param fromFraction the information fraction from which the rule applies
 */
public record Futility(double below, Effect under, double fromFraction) {

  /** The effect that the rule's conditional power assumes. */
  public enum Effect {
    DESIGN,
    TREND
  }

  public Futility {
    BadInputException.require(
        below > 0 && below < 1, "futility.below is a conditional power: above 0 and below 1.");
    BadInputException.require(
        fromFraction >= 0 && fromFraction < 1,
        "futility.fromFraction must be at least 0 and below 1.");
  }

  static Futility read(Field field) {
    field.allowing("below", "under", "fromFraction");
    return new Futility(
        field.required("below").number(),
        field.choice("under", Effect.DESIGN),
        field.number("fromFraction", 0));
  }
}

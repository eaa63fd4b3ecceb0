package org.pemax.report.summary;

import org.pemax.engine.LookResult;
import org.pemax.input.Figures;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Arm;

/** The one plain sentence that says what a look found. It is closed material. */
public final class LookSentence {
  private static final int MOST_DECIMALS = 6;

  private LookSentence() {}

  /** Such as "Look 6 of 9: the boundary was crossed in favour of laser (3.90 against 3.16)." */
  public static String of(Protocol protocol, LookResult look, ArmNames arms) {
    return position(protocol, look.look()) + ": " + finding(look, arms) + ".";
  }

  /** Such as "Look 6 of 9", which anyone in the trial may know. */
  static String position(Protocol protocol, int look) {
    return "Look " + look + " of " + Math.max(look, protocol.looks().size());
  }

  private static String finding(LookResult look, ArmNames arms) {
    Double value = look.combined();
    Double boundary = look.boundary();
    if (value == null) {
      return "no statistic could be used, so nothing was tested";
    }
    if (boundary == null) {
      return "no alpha was spent, so there was no boundary to cross";
    }
    int decimals = 2;
    // A near miss must not read as "3.16 against 3.16".
    while (decimals < MOST_DECIMALS
        && Figures.fixed(value, decimals).equals(Figures.fixed(boundary, decimals))) {
      decimals++;
    }
    Arm favoured = look.favours();
    return "the boundary was %s (%s against %s)"
        .formatted(
            favoured == null ? "not crossed" : "crossed in favour of " + arms.name(favoured),
            Figures.fixed(value, decimals),
            Figures.fixed(boundary, decimals));
  }
}

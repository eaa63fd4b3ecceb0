package org.pemax.engine;

import org.pemax.protocol.Information;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Snapshot;

/**
 * The second step of a look: how much of the type I error it spends.
 *
 * @param cumulative what has really been spent, this look included
 */
public record AlphaStep(double fraction, boolean finalLook, double spent, double cumulative) {
  /** Below this a double loses digits, so the amount is carried forward. */
  private static final double LEAST_ALPHA = 1e-300;

  /** What the spending function allows; {@code last} marks the last planned look. */
  public static AlphaStep at(
      Protocol protocol, Snapshot snapshot, boolean last, double spentBefore) {
    Information information = protocol.information();
    double fraction =
        information == null
            ? 1
            : information.fraction(snapshot.table().totalEvents(), snapshot.cutoff());
    return at(protocol, fraction, last, spentBefore);
  }

  public static AlphaStep at(Protocol protocol, double fraction, boolean last, double spentBefore) {
    boolean finalLook = last || fraction >= 1;
    double allowed =
        finalLook
            ? protocol.alpha()
            : protocol.spending().cumulative(fraction, protocol.alpha(), protocol.sides());
    return allowed - spentBefore >= LEAST_ALPHA
        ? new AlphaStep(fraction, finalLook, allowed - spentBefore, allowed)
        : new AlphaStep(fraction, finalLook, 0, spentBefore);
  }

  /** The step of a look that has no statistic to test. */
  public AlphaStep carriedForward(double spentBefore) {
    return new AlphaStep(fraction, finalLook, 0, spentBefore);
  }
}

package org.pemax.protocol;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.CalendarTime;

/**
 * What the looks so far mean for the next one's cut-off. A period counts from the last planned
 * look, or else whoever adds an unplanned one, having seen results, could move the final look.
 *
 * @param last the latest cut-off; null before the first look
 * @param lastPlanned the latest that was not an unplanned look's
 */
public record EarlierLooks(@Nullable CalendarTime last, @Nullable CalendarTime lastPlanned) {
  public static final EarlierLooks NONE = new EarlierLooks(null, null);

  /** The protocol's first {@code count} looks, whose cut-offs are given by index from 0. */
  public static EarlierLooks of(
      Protocol protocol, int count, IntFunction<@Nullable CalendarTime> cutoffs) {
    EarlierLooks earlier = NONE;
    for (int look = 0; look < count; look++) {
      earlier = earlier.then(protocol.looks().get(look), cutoffs.apply(look));
    }
    return earlier;
  }

  public EarlierLooks then(PlannedLook look, @Nullable CalendarTime cutoff) {
    return new EarlierLooks(cutoff, look.unplanned() ? lastPlanned : cutoff);
  }
}

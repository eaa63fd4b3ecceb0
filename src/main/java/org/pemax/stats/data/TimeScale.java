package org.pemax.stats.data;

/**
 * How calendar time becomes follow-up time.
 *
 * @param countEntryDay whether the entry day is day 1; it applies to dates only
 */
public record TimeScale(TimeUnit unit, boolean countEntryDay) {
  public static final TimeScale DAYS = new TimeScale(TimeUnit.DAYS, false);

  /** The follow-up, in the trial's unit, from an entry date to a date this many days later. */
  public double followUp(double daysAfterEntry) {
    return (daysAfterEntry + (countEntryDay ? 1 : 0)) / unit.days();
  }

  /** The fewest whole days after entry whose follow-up covers this time. */
  public double daysToCover(double time) {
    // Half of the tie tolerance, so that a cut on that day keeps the event.
    double days = time * unit.days() * (1 - Snapshot.TIE_TOLERANCE / 2);
    return Math.max(0, Math.ceil(days) - (countEntryDay ? 1 : 0));
  }
}

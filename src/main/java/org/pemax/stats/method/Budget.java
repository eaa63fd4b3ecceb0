package org.pemax.stats.method;

/**
 * What a method may cost. It counts work, not time, so that a look can be replayed.
 *
 * @param unitsListed the most units whose effects a result lists
 * @param memberSteps the most steps of the modified score test, times the members
 */
record Budget(int unitsListed, long memberSteps) {
  static final Budget NONE = new Budget(Integer.MAX_VALUE, Long.MAX_VALUE);

  /** All 10,000 steps for up to 40,000 members. */
  static final Budget AT_A_LOOK = new Budget(ResultTables.MOST_UNITS, 400_000_000);
}

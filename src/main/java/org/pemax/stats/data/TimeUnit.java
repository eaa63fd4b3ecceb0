package org.pemax.stats.data;

/** The unit of follow-up times, horizons and numeric entry times. */
public enum TimeUnit {
  DAYS(1),
  WEEKS(7),
  MONTHS(30.4375),
  YEARS(365.25);

  private final double days;

  TimeUnit(double days) {
    this.days = days;
  }

  public double days() {
    return days;
  }
}

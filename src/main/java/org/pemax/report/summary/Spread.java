package org.pemax.report.summary;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The size, sum and quartiles (R's default rule) of some numbers; all 0 if there are none. */
public record Spread(
    int count, double sum, double least, double lower, double median, double upper, double most) {

  /** Summed in ascending order, so that the order of the rows leaves no trace. */
  static Spread of(DoubleStream values) {
    double[] sorted = values.toArray();
    Arrays.sort(sorted);
    return new Spread(
        sorted.length,
        Arrays.stream(sorted).sum(),
        quantile(sorted, 0),
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        quantile(sorted, 1));
  }

  /** Such as "16 (10 to 30)". */
  public String quartiles() {
    return count == 0
        ? "-"
        : "%s (%s to %s)".formatted(Words.amount(median), Words.amount(lower), Words.amount(upper));
  }

  public String range() {
    return count == 0 ? "-" : Words.amount(least) + " to " + Words.amount(most);
  }

  private static double quantile(double[] sorted, double share) {
    if (sorted.length == 0) {
      return 0;
    }
    double place = share * (sorted.length - 1);
    int below = (int) place;
    double weight = place - below;
    return (1 - weight) * sorted[below] + weight * sorted[Math.min(below + 1, sorted.length - 1)];
  }
}

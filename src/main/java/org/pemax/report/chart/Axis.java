package org.pemax.report.chart;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pemax.input.Figures;

/** A range of values, with round ticks inside it. */
record Axis(String title, double low, double high, List<Tick> ticks) {
  private static final int STEPS = 6;
  private static final int MOST_LABELS = 8;
  private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 600, 6000, 24000};

  record Tick(double value, String label) {}

  /** Exactly this range, or one unit if it is empty. */
  static Axis exact(String title, double low, double high) {
    double end = high > low ? high : low + Math.max(1, Math.abs(low) / 10);
    return stepped(title, low, end, step(end - low));
  }

  /** This range, widened to ticks. */
  static Axis rounded(String title, double low, double high) {
    double end = high > low ? high : low + 1;
    double step = step(end - low);
    return stepped(
        title, Math.floor(low / step + 1e-9) * step, Math.ceil(end / step - 1e-9) * step, step);
  }

  static Axis counts(String title, int most) {
    // Half as many ticks, for a low panel.
    double step = step(2.0 * Math.max(most, STEPS / 2));
    return stepped(title, 0, Math.max(1, Math.ceil(most / step)) * step, step);
  }

  /** Looks 1 to {@code count}, with half a place to spare at each end. */
  static Axis looks(int count) {
    int every = count <= 20 ? 1 : (int) step(count / 2.0);
    List<Tick> ticks =
        IntStream.rangeClosed(1, count)
            .filter(look -> look % every == 0 || look == 1)
            .mapToObj(look -> new Tick(look, Integer.toString(look)))
            .toList();
    return new Axis("Look", 0.5, count + 0.5, ticks);
  }

  /** Ticks on first days of months or years, or on days if the range is short. */
  static Axis dates(LocalDate first, LocalDate last) {
    long low = first.toEpochDay();
    long high = Math.max(last.toEpochDay(), low + 1);
    List<Tick> ticks = new ArrayList<>();
    if (high - low < 90) {
      for (long day = low; day < high; day += (high - low) / 5 + 1) {
        ticks.add(new Tick((double) day, LocalDate.ofEpochDay(day).toString()));
      }
    } else {
      int months =
          Arrays.stream(MONTH_STEPS)
              .filter(step -> (high - low) / 30.4 / step <= MOST_LABELS)
              .findFirst()
              .orElseThrow();
      int start = (first.getYear() * 12 + first.getMonthValue() - 1) / months * months;
      for (LocalDate day = LocalDate.of(start / 12, start % 12 + 1, 1);
          !day.isAfter(last);
          day = day.plusMonths(months)) {
        if (!day.isBefore(first)) {
          ticks.add(
              new Tick(
                  (double) day.toEpochDay(), day.toString().substring(0, months < 12 ? 7 : 4)));
        }
      }
    }
    return new Axis("Date", (double) low, (double) high, ticks);
  }

  /** Where a value lies, from 0 to 1. */
  double share(double value) {
    return Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  private static Axis stepped(String title, double low, double high, double step) {
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(low / step - 1e-9);
    for (int i = 0; i <= 2 * STEPS && (first + i) * step <= high + step * 1e-9; i++) {
      double value = (first + i) * step;
      ticks.add(new Tick(value, Figures.plain(value)));
    }
    return new Axis(title, low, high, ticks);
  }

  /** 1, 2 or 5 times a power of ten. */
  private static double step(double range) {
    double rough = range / STEPS;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double ratio = rough / power;
    return power * (ratio < 1.5 ? 1 : ratio < 3 ? 2 : ratio < 7 ? 5 : 10);
  }
}

package org.pemax.study.benchmark;

import java.util.Collection;
import java.util.List;
import org.pemax.input.Figures;

/** Wall-clock times, in seconds. */
public final class Timing {
  private Timing() {}

  static double of(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return since(start);
  }

  public static double since(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static double median(Collection<Double> times) {
    return percentile(times, 50);
  }

  /** By nearest rank. */
  static double percentile(Collection<Double> times, int percent) {
    List<Double> sorted = times.stream().sorted().toList();
    return sorted.get((sorted.size() * percent + 99) / 100 - 1);
  }

  public static String text(double seconds) {
    return seconds < 1
        ? Figures.significant(1000 * seconds, 3) + " ms"
        : Figures.significant(seconds, 3) + " s";
  }

  static String times(double ratio) {
    return Figures.fixed(ratio, 1) + " times";
  }
}

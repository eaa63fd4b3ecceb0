package org.pemax.study.papers;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Random draws for one simulated trial, which depend on its scenario and number alone. */
public final class Draws {
  private final Random random;

  public Draws(long seed) {
    // Neighbouring seeds give Random similar first draws.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Runs the trials on all cores, and returns what each gave, in order. */
  public static <T> List<T> replicate(String scenario, int replicates, Function<Draws, T> trial) {
    return IntStream.range(0, replicates)
        .parallel()
        .mapToObj(number -> trial.apply(new Draws(((long) scenario.hashCode() << 32) + number)))
        .toList();
  }

  public double uniform() {
    return random.nextDouble();
  }

  public double normal() {
    return random.nextGaussian();
  }

  public double exponential() {
    return -StrictMath.log(1 - uniform());
  }

  /** Two unit exponentials with this correlation, by Moran's construction. */
  public double[] moran(double correlation) {
    double[] pair = new double[2];
    for (int half = 0; half < 2; half++) {
      double first = normal();
      double second = Math.sqrt(correlation) * first + Math.sqrt(1 - correlation) * normal();
      pair[0] += first * first / 2;
      pair[1] += second * second / 2;
    }
    return pair;
  }
}

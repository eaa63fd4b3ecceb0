package org.pemax.stats.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.pemax.input.BadInputException;
import org.pemax.input.Figures;

/** The Monte Carlo of Andrei and Murray: a quantile of the draws that have not crossed before. */
final class PlainSampling {
  private static final int PAPERS_DRAWS = 30_000;
  private static final int ENOUGH_CROSSINGS = 100;

  private PlainSampling() {}

  static Boundary solve(BoundaryProblem problem, double alpha, Sampling sampling) {
    int draws = sampling.drawsOr(PAPERS_DRAWS);
    LineSample yardstick =
        LineSample.single(problem.faces(), problem.earlierBoundaries(), sampling.seed())
            .growTo(4096);
    double[] survivors = survivors(problem, sampling.seed(), draws);
    if (survivors.length == 0) {
      throw new BadInputException(
          "Every plain draw crossed an earlier boundary. Use more \"draws\", or line-sampling.");
    }
    int rank = (int) Math.min(survivors.length, Math.max(1, Math.round(draws * alpha)));
    return new Boundary(
        survivors[survivors.length - rank],
        error(yardstick, alpha, rank, draws),
        draws,
        draws * alpha < ENOUGH_CROSSINGS ? List.of(tooFew(draws, alpha)) : List.of());
  }

  /** The last look's monitored values, ascending. Each block has a random stream of its own. */
  private static double[] survivors(BoundaryProblem problem, long seed, int draws) {
    int size = DrawBlock.MOST_DRAWS;
    long[] seeds = new SplitMix64(seed).longs((draws + size - 1) / size).toArray();
    double[] monitored = new double[draws];
    IntStream.range(0, seeds.length)
        .parallel()
        .forEach(
            index -> {
              UniformRandomProvider random = new SplitMix64(seeds[index]);
              DrawBlock block = new DrawBlock(problem.faces(), size);
              block.drawIndependent(random);
              for (int i = 0; i < Math.min(size, draws - index * size); i++) {
                monitored[index * size + i] = block.monitored(i, problem.earlierBoundaries());
              }
            });
    Arrays.sort(monitored);
    int crossed = 0;
    while (crossed < draws && monitored[crossed] == Double.NEGATIVE_INFINITY) {
      crossed++;
    }
    return Arrays.copyOfRange(monitored, crossed, draws);
  }

  /**
   * The root mean square error. The draws cannot show it themselves when few of them cross, and the
   * largest draw is then far too low as well. The probability beyond the draw of a given rank is
   * gamma distributed; line sampling turns its points one deviation either side (Wilson and
   * Hilferty) into boundaries.
   */
  private static double error(LineSample yardstick, double alpha, int rank, int draws) {
    double target = yardstick.suitedTo(alpha).boundary(alpha);
    double squares = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      double root = 1 - 1 / (9.0 * rank) + sign / (3 * Math.sqrt(rank));
      double miss = yardstick.boundary(Math.min(1, rank * root * root * root / draws)) - target;
      squares += miss * miss / 2;
    }
    return Math.sqrt(squares);
  }

  private static String tooFew(int draws, double alpha) {
    return "The plain method expects only "
        + Figures.probability(draws * alpha)
        + " of its "
        + draws
        + " draws beyond the boundary, and needs "
        + ENOUGH_CROSSINGS
        + (draws * alpha < 1 ? ". The boundary is merely the largest draw" : "")
        + ". Use line-sampling, or more draws.";
  }
}

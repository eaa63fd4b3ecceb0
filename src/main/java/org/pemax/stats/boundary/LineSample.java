package org.pemax.stats.boundary;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.pemax.stats.Normal;

/**
 * The line-sampling estimate of P(no earlier look crosses, F >= b) as a function of b.
 *
 * <p>It is the mean of replicates, each an independent random shift of the same Sobol points; their
 * spread gives the error. A replicate is summed by one thread, and the replicates in a fixed order,
 * so the number of threads changes no bit.
 */
final class LineSample {
  /** Standard deviations below which a one-sided boundary is certain to be crossed. */
  private static final double LOWEST = -9;

  /** A sample is tilted if fewer than one line in so many reaches the boundary uncrossed. */
  private static final int RARE = 32;

  /** Each tilt reaches two or more deviations further, and no double lies beyond 39. */
  private static final int MOST_TILTS = 20;

  private static final BrentSolver SOLVER = new BrentSolver(0, 1e-9, 0);

  private final Faces faces;
  private final double[] earlierBoundaries;
  private final long seed;
  private final Tilt[] tilts;
  private final int[][] shifts;
  private final Intervals[][] intervals;
  private final boolean parallel;
  private int pointsEach;

  LineSample(Faces faces, double[] earlierBoundaries, long seed, int replicates, boolean parallel) {
    this(faces, earlierBoundaries, seed, replicates, parallel, Double.NaN);
  }

  /** Tilts the draws towards the boundary {@code aim}, unless that is NaN. */
  private LineSample(
      Faces faces,
      double[] earlierBoundaries,
      long seed,
      int replicates,
      boolean parallel,
      double aim) {
    if (faces.current() == 0) {
      throw new IllegalArgumentException("The look has no usable statistic with any weight");
    }
    this.faces = faces;
    this.earlierBoundaries = earlierBoundaries;
    this.seed = seed;
    this.parallel = parallel;
    tilts = new Tilt[faces.current()];
    for (int face = 0; face < tilts.length; face++) {
      tilts[face] =
          Double.isNaN(aim) ? new Tilt(faces) : new Tilt(faces, face, aim, earlierBoundaries);
    }
    shifts = new int[replicates][faces.dimensions()];
    intervals = new Intervals[replicates][faces.current()];
    UniformRandomProvider random = new SplitMix64(seed);
    for (int r = 0; r < replicates; r++) {
      for (int d = 0; d < faces.dimensions(); d++) {
        shifts[r][d] = random.nextInt();
      }
      for (int face = 0; face < faces.current(); face++) {
        intervals[r][face] = new Intervals(faces.deviation(face), tilts[face].shifts());
      }
    }
  }

  /**
   * One replicate on the calling thread: the most precision for the draws, but no error estimate.
   */
  static LineSample single(Faces faces, double[] earlierBoundaries, long seed) {
    return new LineSample(faces, earlierBoundaries, seed, 1, false);
  }

  int draws() {
    return pointsEach * shifts.length;
  }

  /** Adds draws until there are at least so many, and a power of two in each replicate. */
  LineSample growTo(int draws) {
    int points = Math.max(1, pointsEach);
    while (points * shifts.length < draws) {
      points *= 2;
    }
    if (points > pointsEach) {
      int from = pointsEach;
      int to = points;
      int size = Math.min(DrawBlock.MOST_DRAWS, Integer.lowestOneBit(to - from));
      if (parallel) {
        eachReplicate(r -> extend(r, from, to, size, new DrawBlock(faces, size)));
      } else {
        DrawBlock shared = new DrawBlock(faces, size);
        eachReplicate(r -> extend(r, from, to, size, shared));
      }
      pointsEach = points;
    }
    return this;
  }

  double probability(double boundary) {
    double sum = 0;
    for (int r = 0; r < shifts.length; r++) {
      sum += probability(r, boundary);
    }
    return sum / shifts.length;
  }

  /** The b whose probability is alpha; the lowest that means anything if none reaches it. */
  double boundary(double alpha) {
    return solve(this::probability, alpha);
  }

  /**
   * This sample, or a tilted one of the same size if few of its lines reach the boundary for alpha.
   * With too few the boundary comes out low, so each tilt aims at the root of the one before.
   */
  LineSample suitedTo(double alpha) {
    LineSample sample = this;
    double aim = boundary(alpha);
    for (int round = 0; round < MOST_TILTS && faces.unionBound(aim) > RARE * alpha; round++) {
      sample = new LineSample(faces, earlierBoundaries, seed, shifts.length, parallel, aim);
      double missedBy = sample.growTo(draws()).probability(aim) / alpha;
      if (missedBy < 2) {
        break;
      }
      aim = sample.boundary(alpha);
    }
    return sample;
  }

  /** The boundary from about so many draws, and up to four times more where few lines reach it. */
  double boundary(double alpha, int draws) {
    double first = growTo(draws).boundary(alpha);
    double linesPerHit = faces.unionBound(first) / alpha;
    return linesPerHit > 8
        ? growTo(linesPerHit > 16 ? 4 * draws : 2 * draws).suitedTo(alpha).boundary(alpha)
        : first;
  }

  /**
   * The error of {@link #boundary}, from each replicate's own root. A slope would understate it
   * when only a few lines reach the boundary.
   */
  double boundaryError(double alpha) {
    double[] roots = new double[shifts.length];
    eachReplicate(r -> roots[r] = solve(boundary -> probability(r, boundary), alpha));
    return errorOfMean(roots);
  }

  private void extend(int replicate, int from, int to, int size, DrawBlock block) {
    for (Intervals face : intervals[replicate]) {
      face.reserve(to - from);
    }
    for (int start = from; start < to; start += size) {
      block.drawSobol(shifts[replicate], start);
      for (int face = 0; face < faces.current(); face++) {
        block.intersect(face, earlierBoundaries, tilts[face], intervals[replicate][face]);
      }
    }
  }

  private double probability(int replicate, double boundary) {
    double sum = 0;
    for (Intervals face : intervals[replicate]) {
      sum += face.massAbove(boundary);
    }
    return faces.sides() * sum / pointsEach;
  }

  /** Steps down from the Bonferroni bound to bracket the root, in units of the widest face. */
  private double solve(DoubleUnaryOperator probability, double alpha) {
    double unit = faces.largestDeviation();
    DoubleUnaryOperator excess =
        z -> Math.min(1e9, probability.applyAsDouble(z * unit) / alpha) - 1;
    double share = Math.max(Double.MIN_VALUE, alpha / (faces.sides() * faces.current()));
    double lowest = faces.sides() == 2 ? 0 : LOWEST;
    double high = Normal.upperQuantile(share) + 0.01;
    for (double step = 0.25; high > lowest; step *= 2) {
      double low = Math.max(lowest, high - step);
      if (excess.applyAsDouble(low) >= 0) {
        return unit * (excess.applyAsDouble(high) >= 0 ? high : SOLVER.findRoot(excess, low, high));
      }
      high = low;
    }
    return unit * lowest;
  }

  /** A parallel stream runs in the caller's pool if it has one, and else in the common pool. */
  private void eachReplicate(IntConsumer work) {
    if (parallel) {
      IntStream.range(0, shifts.length).parallel().forEach(work);
    } else {
      for (int r = 0; r < shifts.length; r++) {
        work.accept(r);
      }
    }
  }

  private static double errorOfMean(double[] values) {
    double mean = 0;
    for (double value : values) {
      mean += (value - values[0]) / values.length;
    }
    double squares = 0;
    for (double value : values) {
      squares += (value - values[0] - mean) * (value - values[0] - mean);
    }
    return Math.sqrt(squares / (values.length - 1) / values.length);
  }
}

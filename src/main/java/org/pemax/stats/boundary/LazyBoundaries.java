package org.pemax.stats.boundary;

import java.util.Arrays;
import org.pemax.stats.Normal;

/**
 * The boundaries of one simulated trial, worked out only as far as its outcome needs.
 *
 * <p>Two bounds settle most looks with no draw. The others use the line sampling of a recorded
 * look, with few draws and on the calling thread. Its error has mean zero, so with a new seed for
 * each trial it leaves a rejection rate as it is. Not safe for use by several threads.
 */
public final class LazyBoundaries {
  private static final int FIRST_DRAWS = 32;
  private static final int MOST_DRAWS = 8192;
  private static final int DRAWS_FOR_EARLIER_LOOKS = 64;
  private static final int DRAWS_FOR_A_VALUE = 256;

  /** Refining stops at this relative error by the bound; the true error is several times less. */
  private static final double FINE_ENOUGH = 0.05;

  private final Rule rule;
  private final int statistics;
  private final long seed;
  private double[][] correlation = new double[0][];
  private boolean[] usable = new boolean[0];
  private double[] spent = new double[4];

  /** NaN until solved. */
  private double[] boundaries = new double[4];

  private double cumulative;
  private int looks;

  public LazyBoundaries(Rule rule, int statistics, long seed) {
    this.rule = rule;
    this.statistics = statistics;
    this.seed = seed;
  }

  /**
   * Adds the next look. The arrays are kept, not copied.
   *
   * @param correlation of all looks so far, laid out as for {@link BoundaryProblem}
   * @param alpha what this look alone spends; 0 if it has no boundary
   */
  public void add(double[][] correlation, boolean[] usable, double alpha) {
    if (correlation.length != (looks + 1) * statistics || usable.length != correlation.length) {
      throw new IllegalArgumentException("The matrix is not that of look " + (looks + 1));
    }
    this.correlation = correlation;
    this.usable = usable;
    boolean anyWeight = false;
    for (int m = 0; m < statistics; m++) {
      anyWeight |= weight(looks, m) > 0;
    }
    addRecorded(
        alpha > 0 && anyWeight ? Double.NaN : Double.POSITIVE_INFINITY, anyWeight ? alpha : 0);
  }

  /** Adds a look whose boundary is known already; positive infinity if it had none. */
  public void addRecorded(double boundary, double alpha) {
    if (looks == spent.length) {
      spent = Arrays.copyOf(spent, 2 * looks);
      boundaries = Arrays.copyOf(boundaries, 2 * looks);
    }
    spent[looks] = alpha;
    boundaries[looks] = boundary;
    cumulative += alpha;
    looks++;
  }

  /** Whether the latest look crosses with this monitored value. NaN never does. */
  public boolean crosses(double observed) {
    int look = looks - 1;
    if (!Double.isNaN(boundaries[look]) || Double.isNaN(observed)) {
      return observed >= boundaries[look];
    }
    // The look crosses when P(no earlier crossing, F >= observed) is at most its alpha. That lies
    // between the widest face's tail less all that was spent before, and the sum of the tails.
    double widest = rule.sides() * Normal.fastUpperTail(observed / largestDeviation(look));
    if (widest > cumulative) {
      return false;
    }
    return widest * faceCount() <= spent[look] || crossesByDraws(look, observed);
  }

  /**
   * The latest look's boundary, with a standard error under 0.01 (0.02 at ten looks); positive
   * infinity if it has none. From then on {@link #crosses} compares with this value, so that the
   * two agree.
   */
  public double boundary() {
    solveBefore(looks - 1);
    solve(looks - 1, DRAWS_FOR_A_VALUE);
    return boundaries[looks - 1];
  }

  private boolean crossesByDraws(int look, double observed) {
    Faces faces = faces(look);
    double alpha = spent[look];
    double most = faces.unionBound(observed) / alpha;
    if (most <= 1) {
      return true;
    }
    solveBefore(look);
    LineSample sample = LineSample.single(faces, boundaries, seed + look);
    for (int draws = FIRST_DRAWS; ; draws *= 2) {
      double ratio = sample.growTo(draws).probability(observed) / alpha;
      // One draw's ratio lies between 0 and `most`, which bounds its variance if the mean is 1.
      // Unlike an estimated error, this cannot be 0 merely because no line has hit yet.
      double error = Math.sqrt((most - 1) / draws);
      if (Math.abs(ratio - 1) > 2 * error || error < FINE_ENOUGH || draws >= MOST_DRAWS) {
        return ratio <= 1;
      }
    }
  }

  private void solveBefore(int look) {
    for (int earlier = 0; earlier < look; earlier++) {
      solve(earlier, DRAWS_FOR_EARLIER_LOOKS);
    }
  }

  private void solve(int look, int draws) {
    if (Double.isNaN(boundaries[look])) {
      boundaries[look] =
          LineSample.single(faces(look), boundaries, seed + look).boundary(spent[look], draws);
    }
  }

  private Faces faces(int look) {
    return new Faces(rule, statistics, correlation, usable, look + 1);
  }

  /** At least as many as the look has, not counting the negatives of a two-sided test. */
  private int faceCount() {
    if (rule.combination().isEmpty()) {
      return statistics;
    }
    return rule.sides() == 1 ? 1 : 1 << (statistics - 1);
  }

  /** That of the widest face, straight from the matrix: it saves taking a square root of it. */
  private double largestDeviation(int look) {
    if (rule.combination().isEmpty()) {
      return 1;
    }
    int first = look * statistics;
    double largest = Double.MIN_NORMAL;
    for (int signs = 0; signs < faceCount(); signs++) {
      double variance = 0;
      for (int i = 0; i < statistics; i++) {
        for (int j = 0; j < statistics; j++) {
          double term = weight(look, i) * weight(look, j) * correlation[first + i][first + j];
          variance += ((signs >> i ^ signs >> j) & 1) == 0 ? term : -term;
        }
      }
      largest = Math.max(largest, variance);
    }
    return Math.sqrt(largest);
  }

  private double weight(int look, int statistic) {
    return usable[look * statistics + statistic] ? rule.weight(statistic) : 0;
  }
}

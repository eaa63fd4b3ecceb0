package org.pemax.stats.boundary;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.pemax.stats.Normal;
import org.pemax.stats.spending.Spending;

/**
 * The search for a repeated p-value.
 *
 * <p>It runs on x, the fixed-sample critical value of the overall alpha, in which a boundary is
 * nearly linear. A boundary need not fall steadily as alpha rises, so the search walks up from an
 * alpha that is surely too small and takes the first crossing. It does so with few draws, and then
 * corrects the root with many.
 */
final class RepeatedPValue {
  private static final double LARGEST_ALPHA = 0.999;

  /** The tail of so many standard deviations is near the smallest alpha that a look can spend. */
  private static final double FARTHEST = 36.9;

  private static final double LONGEST_STEP = 0.5;
  private static final int COARSE_DRAWS = 128;
  private static final int FINE_DRAWS = 4096;
  private static final BrentSolver SOLVER = new BrentSolver(0, 0.002, 0.002);

  private final Faces[] faces;
  private final Spending spending;
  private final double[] fractions;
  private final long seed;
  private final int last;
  private final int sides;
  private final double unit;

  /** In standard deviations of the widest face. */
  private final double observed;

  private final Map<Double, Double> coarseShortfalls = new HashMap<>();

  RepeatedPValue(
      BoundaryProblem problem, Spending spending, double[] fractions, double observed, long seed) {
    last = fractions.length - 1;
    faces = new Faces[fractions.length];
    for (int look = 0; look <= last; look++) {
      faces[look] = problem.facesAt(look);
    }
    this.spending = spending;
    this.fractions = fractions;
    this.seed = seed;
    sides = faces[last].sides();
    unit = faces[last].largestDeviation();
    this.observed = Math.min(FARTHEST, observed / unit);
  }

  double find() {
    double end = Normal.upperQuantile(LARGEST_ALPHA / sides);
    double x = start(end);
    double before = x;
    while (coarseShortfall(x) > 0) {
      if (x <= end) {
        return 1;
      }
      before = x;
      x = Math.max(end, x - Math.min(LONGEST_STEP, 0.02 + 1.25 * coarseShortfall(x)));
    }
    double root = x == before ? x : SOLVER.findRoot(this::coarseShortfall, x, before);
    return Math.max(PValues.SMALLEST, alpha(corrected(root, end)));
  }

  /** Below this alpha, all that is spent so far is less than the widest face's own tail. */
  private double start(double end) {
    double needed = sides * Normal.upperTail(observed);
    double low = end;
    double high = FARTHEST + 0.1;
    for (int halving = 0; halving < 40; halving++) {
      double middle = (low + high) / 2;
      if (spending.cumulative(fractions[last], alpha(middle), sides) >= needed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Newton steps on the fine boundary, with the slope of the coarse one. One is mostly enough. */
  private double corrected(double root, double end) {
    double slope = (coarseShortfall(root + 0.1) - coarseShortfall(root)) / 0.1;
    double x = root;
    for (int step = 0; step < 4 && slope > 0; step++) {
      double move = Math.max(-0.1, Math.min(0.1, shortfall(x, FINE_DRAWS) / slope));
      x = Math.max(end, x - move);
      if (Math.abs(move) < 0.02) {
        break;
      }
    }
    return x;
  }

  private double coarseShortfall(double x) {
    return coarseShortfalls.computeIfAbsent(x, at -> shortfall(at, COARSE_DRAWS));
  }

  /**
   * How far the last look's boundary is above the observed value, at the alpha that x stands for.
   */
  private double shortfall(double x, int draws) {
    double[] boundaries = new double[faces.length];
    double spent = 0;
    for (int look = 0; look <= last; look++) {
      double allowed = spending.cumulative(fractions[look], alpha(x), sides);
      boundaries[look] = Double.POSITIVE_INFINITY;
      if (faces[look].current() > 0 && allowed - spent >= Spending.LEAST_ALPHA) {
        boundaries[look] =
            LineSample.single(faces[look], boundaries, seed + look)
                .boundary(allowed - spent, look >= last - 1 ? 2 * draws : draws);
        spent = allowed;
      }
    }
    return Math.min(FARTHEST + 1, boundaries[last] / unit) - observed;
  }

  private double alpha(double x) {
    return sides * Normal.upperTail(x);
  }
}

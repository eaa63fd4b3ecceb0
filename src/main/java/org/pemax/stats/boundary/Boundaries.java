package org.pemax.stats.boundary;

import java.util.ArrayList;
import java.util.List;
import org.pemax.input.Figures;

/** Solves P(no earlier look crosses, F >= b) = alpha for the last look's boundary b. */
public final class Boundaries {
  private static final double LARGEST_ERROR = 0.0005;

  /** An observed value within so many standard errors of the boundary is too close to call. */
  private static final int CLOSE = 4;

  private static final int REPLICATES = 16;
  private static final int FIRST_DRAWS = 8192;

  private Boundaries() {}

  /**
   * The same arguments give the same bits on any machine and any number of threads.
   *
   * @param alpha what this look alone spends
   * @param observed the look's monitored value, near which line sampling refines; NaN if none
   */
  public static Boundary solve(
      BoundaryProblem problem, double alpha, Sampling sampling, double observed) {
    if (!(alpha > 0 && alpha < 1)) {
      throw new IllegalArgumentException("A look with a boundary cannot spend " + alpha);
    }
    return switch (sampling.method()) {
      case LINE_SAMPLING -> byLines(problem, alpha, sampling, observed);
      case PLAIN -> PlainSampling.solve(problem, alpha, sampling);
    };
  }

  private static Boundary byLines(
      BoundaryProblem problem, double alpha, Sampling sampling, double observed) {
    LineSample sample =
        new LineSample(
                problem.faces(), problem.earlierBoundaries(), sampling.seed(), REPLICATES, true)
            .growTo(FIRST_DRAWS)
            .suitedTo(alpha)
            .growTo(sampling.drawsOr(FIRST_DRAWS));
    while (true) {
      double value = sample.boundary(alpha);
      double error = sample.boundaryError(alpha);
      List<String> warnings = new ArrayList<>();
      if (error > LARGEST_ERROR) {
        warnings.add(imprecise(error, sample.draws()));
      }
      if (Math.abs(observed - value) < CLOSE * error) {
        warnings.add(tooClose(sample.draws()));
      }
      if (warnings.isEmpty() || sample.draws() >= Sampling.MOST_LINE_DRAWS) {
        return new Boundary(value, error, sample.draws(), warnings);
      }
      sample.growTo(2 * sample.draws());
    }
  }

  private static String imprecise(double error, int draws) {
    return "The boundary's standard error is still "
        + Figures.significant(error, 2)
        + " at the cap of "
        + draws
        + " draws; the aim is "
        + Figures.plain(LARGEST_ERROR)
        + ".";
  }

  private static String tooClose(int draws) {
    return "The monitored value is within four standard errors of the boundary even at the cap of "
        + draws
        + " draws. Another seed might have given the other outcome.";
  }
}

package org.pemax.stats.boundary;

import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/**
 * The Monte Carlo settings of a boundary.
 *
 * @param draws their number for the plain method, and their least number for line sampling
 */
public record Sampling(BoundaryMethod method, long seed, @Nullable Integer draws) {
  /** Line sampling stops refining here. */
  static final int MOST_LINE_DRAWS = 1 << 20;

  private static final int MOST_PLAIN_DRAWS = 10_000_000;
  private static final int FEWEST_DRAWS = 100;

  public Sampling {
    int most = method == BoundaryMethod.PLAIN ? MOST_PLAIN_DRAWS : MOST_LINE_DRAWS;
    if (draws != null && (draws < FEWEST_DRAWS || draws > most)) {
      throw new BadInputException(
          "\"draws\" must be from "
              + FEWEST_DRAWS
              + " to "
              + most
              + " for the "
              + Names.of(method)
              + " method, not "
              + draws
              + ".");
    }
  }

  int drawsOr(int fallback) {
    return draws == null ? fallback : draws;
  }
}

package org.pemax.stats.boundary;

import java.util.List;

/**
 * A look's critical value.
 *
 * @param standardError the Monte Carlo error of the value, given the earlier boundaries
 */
public record Boundary(double value, double standardError, int draws, List<String> warnings) {
  public Boundary {
    if (!Double.isFinite(value) || !Double.isFinite(standardError)) {
      throw new IllegalArgumentException("Not a boundary: " + value + " +- " + standardError);
    }
    warnings = List.copyOf(warnings);
  }
}

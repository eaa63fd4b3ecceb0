package org.pemax.stats.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A regression that converged.
 *
 * @param coefficients the treatment's is the last
 * @param correlation the exchangeable working correlation, if one was estimated
 */
public record Fit(List<Coefficient> coefficients, int steps, @Nullable Double correlation) {
  public Coefficient treatment() {
    return coefficients.get(coefficients.size() - 1);
  }
}

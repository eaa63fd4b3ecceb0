package org.pemax.stats.boundary;

import static org.pemax.input.BadInputException.require;

import java.util.List;

/**
 * How a look's z values become the one monitored value F: the largest |z|, or the sum of weight
 * times |z|. A one-sided test drops the absolute values.
 *
 * @param combination one weight a statistic; empty for the maximum
 */
public record Rule(int sides, List<Double> combination) {
  public Rule {
    require(sides == 1 || sides == 2, "\"sides\" must be 1 or 2.");
    combination = List.copyOf(combination);
    boolean anyWeight = combination.isEmpty();
    for (double weight : combination) {
      require(
          weight == 0 || (weight >= 1e-6 && weight <= 1e6),
          "Each weight of a \"combination\" must be 0, or from 0.000001 to 1000000.");
      anyWeight |= weight > 0;
    }
    require(anyWeight, "A \"combination\" needs at least one weight above 0.");
  }

  /**
   * The monitored value. A z of NaN marks a statistic that is left out; the other weights stay as
   * they are. The result is NaN if no statistic with any weight is left: such a look has no
   * boundary.
   */
  public double combine(double[] z) {
    double combined = Double.NaN;
    for (int m = 0; m < z.length; m++) {
      if (!Double.isNaN(z[m]) && weight(m) > 0) {
        double term = weight(m) * (sides == 2 ? Math.abs(z[m]) : z[m]);
        if (Double.isNaN(combined)) {
          combined = term;
        } else {
          combined = combination.isEmpty() ? Math.max(combined, term) : combined + term;
        }
      }
    }
    return combined;
  }

  double weight(int statistic) {
    return combination.isEmpty() ? 1 : combination.get(statistic);
  }
}

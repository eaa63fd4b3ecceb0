package org.pemax.stats.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.spending.Spending;

/**
 * All boundaries of a design. Each list but the warnings has one entry a look.
 *
 * @param boundary null for a look that spends nothing
 */
public record BoundaryTable(
    List<Double> fractions,
    List<Double> alphaSpent,
    List<Double> alphaCumulative,
    List<@Nullable Double> boundary,
    List<@Nullable Double> boundaryStandardError,
    List<Integer> draws,
    List<String> warnings) {

  /** Solves the looks in turn. As in a trial, the last one spends all that is left. */
  public static BoundaryTable solve(BoundaryRequest request) {
    int looks = request.fractions.size();
    List<Double> spent = new ArrayList<>();
    List<Double> cumulative = new ArrayList<>();
    List<@Nullable Double> values = new ArrayList<>();
    List<@Nullable Double> errors = new ArrayList<>();
    List<Integer> draws = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    double total = 0;
    for (int look = 0; look < looks; look++) {
      double fraction = look == looks - 1 ? 1 : request.fractions.get(look);
      double allowed = request.spending.cumulative(fraction, request.alpha, request.rule.sides());
      List<String> notes = new ArrayList<>();
      Boundary solved = null;
      if (allowed - total >= Spending.LEAST_ALPHA) {
        solved = solveNext(request, values, allowed - total, notes);
      } else {
        notes.add("It has no alpha to spend, so it has no boundary and cannot cross.");
      }
      if (fraction > request.fractions.get(look)) {
        notes.add(
            "It is the last, so it spends all alpha that is left although its fraction is below 1.");
      }
      spent.add(solved == null ? 0 : allowed - total);
      total = solved == null ? total : allowed;
      cumulative.add(total);
      values.add(solved == null ? null : solved.value());
      errors.add(solved == null ? null : solved.standardError());
      draws.add(solved == null ? 0 : solved.draws());
      for (String note : notes) {
        warnings.add("Look " + (look + 1) + ": " + note);
      }
    }
    return new BoundaryTable(
        request.fractions,
        List.copyOf(spent),
        List.copyOf(cumulative),
        Collections.unmodifiableList(values),
        Collections.unmodifiableList(errors),
        List.copyOf(draws),
        List.copyOf(warnings));
  }

  private static Boundary solveNext(
      BoundaryRequest request, List<@Nullable Double> values, double alpha, List<String> notes) {
    double[] earlier = new double[values.size()];
    for (int look = 0; look < earlier.length; look++) {
      Double value = values.get(look);
      earlier[look] = value == null ? Double.POSITIVE_INFINITY : value;
    }
    int size = (earlier.length + 1) * request.statistics();
    double[][] leading = new double[size][];
    Arrays.setAll(leading, row -> Arrays.copyOf(request.correlation[row], size));
    boolean[] usable = new boolean[size];
    Arrays.fill(usable, true);
    BoundaryProblem problem =
        new BoundaryProblem(request.rule, request.statistics(), leading, usable, earlier);
    Boundary boundary = Boundaries.solve(problem, alpha, request.sampling, Double.NaN);
    if (problem.repaired()) {
      notes.add(
          "The correlation matrix has negative eigenvalues. They were set to 0, and the diagonal rescaled to 1.");
    }
    notes.addAll(boundary.warnings());
    return boundary;
  }
}

package org.pemax.stats.boundary;

import static org.pemax.input.BadInputException.require;

import java.util.List;
import java.util.Optional;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.stats.spending.Spending;

/** A user's request for all boundaries of a design whose correlation is given, not estimated. */
public final class BoundaryRequest {
  private static final int MOST_LOOKS = 50;
  private static final int MOST_STATISTICS = 4;

  /** Other programs round what they print. */
  private static final double ROUNDING = 1e-8;

  final double alpha;
  final Rule rule;
  final Spending spending;
  final Sampling sampling;
  final List<Double> fractions;
  final double[][] correlation;

  public BoundaryRequest(Field request) {
    request.allowing(
        "alpha",
        "sides",
        "spending",
        "fractions",
        "correlation",
        "combination",
        "boundaryMethod",
        "draws",
        "seed");
    alpha = request.number("alpha", 0.05);
    require(alpha > 0 && alpha <= 0.5, "\"alpha\" must be above 0 and at most 0.5.");
    rule = new Rule(request.integer("sides", 2), request.list("combination", Field::number));
    spending = request.optional("spending").map(Spending::read).orElse(Spending.DEFAULT);
    sampling =
        new Sampling(
            request.choice("boundaryMethod", BoundaryMethod.LINE_SAMPLING),
            request.optional("seed").map(Field::wholeNumber).orElse(1L),
            request.optional("draws").map(Field::integer).orElse(null));
    fractions = fractions(request.required("fractions"));
    Optional<Field> matrix = request.optional("correlation");
    correlation =
        matrix.isPresent()
            ? matrix(matrix.get(), fractions.size())
            : independentIncrements(fractions);
    int weights = rule.combination().size();
    require(
        weights == 0 || weights == statistics(),
        "\"combination\" has "
            + weights
            + " weights, but \"correlation\" has "
            + statistics()
            + " for each look; give one weight a statistic.");
  }

  /** The design in one line. */
  public String describe() {
    return (rule.sides() == 2 ? "Two" : "One")
        + "-sided alpha "
        + Figures.plain(alpha)
        + "; "
        + spending.describe()
        + ".";
  }

  int statistics() {
    return correlation.length / fractions.size();
  }

  private static List<Double> fractions(Field field) {
    List<Field> items = field.list(item -> item);
    if (items.isEmpty() || items.size() > MOST_LOOKS) {
      throw field.refusal(
          "must hold from 1 to " + MOST_LOOKS + " looks, not " + items.size() + ".");
    }
    double before = 0;
    for (Field item : items) {
      if (!(item.number() > 0 && item.number() <= 1)) {
        throw item.refusal(
            "must be above 0 and at most 1: it is a share of the planned information.");
      }
      if (item.number() < before) {
        throw item.refusal("is below the fraction before it; list the looks in order.");
      }
      before = item.number();
    }
    return field.list(Field::number);
  }

  private static double[][] independentIncrements(List<Double> fractions) {
    double[][] matrix = new double[fractions.size()][fractions.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = Math.sqrt(fractions.get(j) / fractions.get(i));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private static double[][] matrix(Field field, int looks) {
    List<Field> rows = field.list(row -> row);
    int size = rows.size();
    if (size == 0 || size % looks != 0 || size / looks > MOST_STATISTICS) {
      throw field.refusal(
          "has "
              + size
              + " rows, but needs one for each of 1 to "
              + MOST_STATISTICS
              + " statistics at each of the "
              + looks
              + " looks.");
    }
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      List<Field> row = rows.get(i).list(entry -> entry);
      if (row.size() != size) {
        throw rows.get(i)
            .refusal(
                "has " + row.size() + " entries, but needs " + size + ": the matrix is square.");
      }
      for (int j = 0; j < size; j++) {
        matrix[i][j] = row.get(j).number();
        check(row.get(j), matrix, i, j);
      }
    }
    return matrix;
  }

  private static void check(Field entry, double[][] matrix, int i, int j) {
    if (i == j && Math.abs(matrix[i][j] - 1) > ROUNDING) {
      throw entry.refusal("is on the diagonal and must be 1; give correlations, not covariances.");
    }
    if (Math.abs(matrix[i][j]) > 1 + ROUNDING) {
      throw entry.refusal("must be from -1 to 1.");
    }
    if (j < i && Math.abs(matrix[i][j] - matrix[j][i]) > ROUNDING) {
      throw entry.refusal("differs from [" + j + "][" + i + "]; the matrix must be symmetric.");
    }
  }
}

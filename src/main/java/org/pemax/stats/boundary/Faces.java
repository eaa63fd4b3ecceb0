package org.pemax.stats.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pemax.stats.Normal;

/**
 * Each look's monitored value as a maximum of linear faces: the statistics themselves, or the sign
 * patterns of a combination. In a two-sided test each face also stands for its negative.
 *
 * <p>A face is held as its loadings on independent standard normals. The last look comes first and
 * the others follow backwards, which gives the best Sobol dimensions to the looks that matter most.
 */
final class Faces {
  private final int sides;
  private final int dimensions;
  private final boolean repaired;
  private final double[][] loadings;
  private final int[] lookOf;
  private final double[] deviation;
  private final double[][] slopes;

  /** Uses the first {@code looks} looks of the matrix. */
  Faces(Rule rule, int statistics, double[][] correlation, boolean[] usable, int looks) {
    int[] position = new int[looks * statistics];
    int[] rows = new int[position.length];
    int size = 0;
    for (int look = looks - 1; look >= 0; look--) {
      for (int row = look * statistics; row < (look + 1) * statistics; row++) {
        if (usable[row]) {
          position[row] = size;
          rows[size++] = row;
        }
      }
    }
    CorrelationRoot root = new CorrelationRoot(select(correlation, rows, size));
    sides = rule.sides();
    dimensions = size;
    repaired = root.repaired();

    List<double[]> all = new ArrayList<>();
    lookOf = new int[looks << statistics];
    int last = 0;
    for (int look = looks - 1; look >= 0; look--) {
      int first = all.size();
      for (int m = 0; m < statistics; m++) {
        int row = look * statistics + m;
        if (usable[row] && rule.weight(m) > 0) {
          include(rule, rule.weight(m), root.row(position[row]), all, first);
        }
      }
      Arrays.fill(lookOf, first, all.size(), look);
      last = look == looks - 1 ? all.size() : last;
    }
    loadings = all.toArray(new double[0][]);

    deviation = new double[last];
    slopes = new double[last][loadings.length];
    for (int j = 0; j < last; j++) {
      deviation[j] = Math.sqrt(covariance(j, j));
      for (int face = 0; face < loadings.length; face++) {
        slopes[j][face] = covariance(j, face) / deviation[j];
      }
    }
  }

  int sides() {
    return sides;
  }

  int dimensions() {
    return dimensions;
  }

  boolean repaired() {
    return repaired;
  }

  int count() {
    return loadings.length;
  }

  /** The number of faces of the last look, which are numbered first. */
  int current() {
    return deviation.length;
  }

  int lookOf(int face) {
    return lookOf[face];
  }

  /** The standard deviation of a face of the last look. */
  double deviation(int face) {
    return deviation[face];
  }

  double largestDeviation() {
    double largest = 0;
    for (double each : deviation) {
      largest = Math.max(largest, each);
    }
    return largest;
  }

  /** Bonferroni's upper bound on the chance that the last look's monitored value reaches this. */
  double unionBound(double value) {
    double sum = 0;
    for (double each : deviation) {
      sum += Normal.fastUpperTail(value / each);
    }
    return sides * sum;
  }

  /** How far a face moves when {@code along}, of the last look, moves by its standard deviation. */
  double slope(int along, int face) {
    return slopes[along][face];
  }

  /** The loadings of the part of a face that is independent of {@code along}. */
  double[] rest(int along, int face) {
    double[] rest = Arrays.copyOf(loadings[face], dimensions);
    double factor = -slopes[along][face] / deviation[along];
    Vectors.addScaled(rest, factor, loadings[along], loadings[along].length);
    return rest;
  }

  /** Fills values[face][draw] from normals[dimension][draw]. */
  void evaluate(double[][] normals, double[][] values, int draws) {
    for (int face = 0; face < loadings.length; face++) {
      Arrays.fill(values[face], 0, draws, 0);
      for (int d = 0; d < loadings[face].length; d++) {
        Vectors.addScaled(values[face], loadings[face][d], normals[d], draws);
      }
    }
  }

  private double covariance(int one, int other) {
    int shared = Math.min(loadings[one].length, loadings[other].length);
    return Vectors.dot(loadings[one], loadings[other], shared);
  }

  /** Brings one more statistic into the faces of a look, which start at {@code first}. */
  private static void include(
      Rule rule, double weight, double[] row, List<double[]> all, int first) {
    int end = all.size();
    if (rule.combination().isEmpty() || end == first) {
      all.add(plus(new double[0], weight, row));
      return;
    }
    for (int face = first; face < end; face++) {
      if (rule.sides() == 2) {
        all.add(plus(all.get(face), -weight, row));
      }
      all.set(face, plus(all.get(face), weight, row));
    }
  }

  private static double[] plus(double[] face, double weight, double[] row) {
    double[] sum = Arrays.copyOf(face, row.length);
    Vectors.addScaled(sum, weight, row, row.length);
    return sum;
  }

  /** Reads one triangle only, so that the result is exactly symmetric. */
  private static double[][] select(double[][] correlation, int[] rows, int size) {
    double[][] selected = new double[size][size];
    for (int i = 0; i < size; i++) {
      selected[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double entry = correlation[rows[j]][rows[i]];
        if (!Double.isFinite(entry)) {
          throw new IllegalArgumentException("A correlation is " + entry);
        }
        selected[i][j] = entry;
        selected[j][i] = entry;
      }
    }
    return selected;
  }
}

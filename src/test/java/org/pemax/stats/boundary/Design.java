package org.pemax.stats.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pemax.stats.spending.Spending;

/** Statistics with independent increments and one correlation between any two of them. */
record Design(Rule rule, int statistics, double between, List<Double> fractions) {
  static final Rule MAXIMUM = new Rule(2, List.of());

  static Design of(Rule rule, int statistics, double between, double... fractions) {
    return new Design(rule, statistics, between, Arrays.stream(fractions).boxed().toList());
  }

  static Design equalLooks(Rule rule, int statistics, double between, int looks) {
    double[] fractions = new double[looks];
    Arrays.setAll(fractions, look -> (look + 1.0) / looks);
    return of(rule, statistics, between, fractions);
  }

  static Sampling lines(long seed) {
    return new Sampling(BoundaryMethod.LINE_SAMPLING, seed, null);
  }

  int looks() {
    return fractions.size();
  }

  double[][] correlation(int looks) {
    double[][] matrix = new double[looks * statistics][looks * statistics];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        double overTime = Math.sqrt(fractions.get(j / statistics) / fractions.get(i / statistics));
        matrix[i][j] = overTime * (i % statistics == j % statistics ? 1 : between);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  boolean[] usable(int looks) {
    boolean[] usable = new boolean[looks * statistics];
    Arrays.fill(usable, true);
    return usable;
  }

  BoundaryProblem problem(double... earlier) {
    int looks = earlier.length + 1;
    return new BoundaryProblem(rule, statistics, correlation(looks), usable(looks), earlier);
  }

  Boundary solve(double alpha, double... earlier) {
    return Boundaries.solve(problem(earlier), alpha, lines(1), Double.NaN);
  }

  double[] spent(Spending spending, double alpha) {
    double[] spent = new double[looks()];
    double before = 0;
    for (int look = 0; look < spent.length; look++) {
      spent[look] = spending.cumulative(fractions.get(look), alpha, rule.sides()) - before;
      before += spent[look];
    }
    return spent;
  }

  double[] boundaries(double[] spent) {
    double[] boundaries = new double[spent.length];
    for (int look = 0; look < spent.length; look++) {
      boundaries[look] = solve(spent[look], Arrays.copyOf(boundaries, look)).value();
    }
    return boundaries;
  }

  /** One null trial's monitored values, as a random walk that shares no code with the solver. */
  double[] walk(SplittableRandom random) {
    double[] monitored = new double[looks()];
    double[] sums = new double[statistics];
    double[] z = new double[statistics];
    double before = 0;
    for (int look = 0; look < monitored.length; look++) {
      double now = fractions.get(look);
      double common = Math.sqrt(between) * random.nextGaussian();
      for (int m = 0; m < statistics; m++) {
        sums[m] +=
            Math.sqrt(now - before) * (common + Math.sqrt(1 - between) * random.nextGaussian());
        z[m] = sums[m] / Math.sqrt(now);
      }
      monitored[look] = rule.combine(z);
      before = now;
    }
    return monitored;
  }
}

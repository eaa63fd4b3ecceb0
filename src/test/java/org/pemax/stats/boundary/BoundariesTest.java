package org.pemax.stats.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.stats.boundary.Design.MAXIMUM;
import static org.pemax.stats.boundary.Design.lines;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.stats.spending.Basis;
import org.pemax.stats.spending.Spending;
import org.pemax.stats.spending.SpendingFunction;

class BoundariesTest {
  private static final Design PEMAX = Design.of(MAXIMUM, 2, 0.8, 0.4, 0.7, 1);
  private static final BoundaryProblem THIRD_LOOK = PEMAX.problem(3.2, 2.6);

  static List<Design> designs() {
    return List.of(
        PEMAX,
        Design.of(new Rule(1, List.of()), 3, 0.5, 0.3, 0.9, 1),
        Design.of(new Rule(2, List.of(0.7, 0.3)), 2, 0.3, 0.4, 0.7, 1),
        Design.of(new Rule(2, List.of(3.0, 1.0, 0.5, 2.0)), 4, 0.1, 0.5, 1),
        Design.of(new Rule(1, List.of(0.5, 0.0, 0.5)), 3, 0.6, 0.4, 0.7, 1));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void countedCrossingsMatchTheAlphaOfEachLook(Design design) {
    double[] spent = design.spent(new Spending(SpendingFunction.POCOCK, Basis.OVERALL, null), 0.2);
    double[] boundaries = design.boundaries(spent);
    int trials = 1_000_000;
    int[] crossings = new int[spent.length];
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < trials; trial++) {
      double[] monitored = design.walk(random);
      for (int look = 0; look < spent.length; look++) {
        if (monitored[look] >= boundaries[look]) {
          crossings[look]++;
          break;
        }
      }
    }
    for (int look = 0; look < spent.length; look++) {
      double expected = trials * spent[look];
      assertThat((double) crossings[look]).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }
  }

  @Test
  void reportedErrorIsTheSpreadOverSeeds() {
    SummaryStatistics values = new SummaryStatistics();
    SummaryStatistics errors = new SummaryStatistics();
    for (int seed = 0; seed < 150; seed++) {
      Boundary boundary = Boundaries.solve(THIRD_LOOK, 0.01, lines(seed), Double.NaN);
      values.addValue(boundary.value());
      errors.addValue(boundary.standardError());
    }
    assertThat(errors.getMax()).isLessThanOrEqualTo(0.0005);
    // A standard deviation from 150 values has a relative error of 6%.
    assertThat(values.getStandardDeviation() / errors.getQuadraticMean()).isBetween(0.8, 1.2);
  }

  @ParameterizedTest
  @EnumSource(BoundaryMethod.class)
  void threadsChangeNoBit(BoundaryMethod method) throws Exception {
    Sampling sampling = new Sampling(method, 5, 20_000);
    Boundary expected = Boundaries.solve(THIRD_LOOK, 0.03, sampling, Double.NaN);
    for (int threads : new int[] {1, 3, 8}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      try {
        assertThat(
                pool.submit(() -> Boundaries.solve(THIRD_LOOK, 0.03, sampling, Double.NaN)).get())
            .isEqualTo(expected);
      } finally {
        pool.shutdown();
      }
    }
    assertThat(expected.draws()).isGreaterThanOrEqualTo(20_000);
  }

  /** This code's own output. A change here breaks the replay of recorded looks. */
  @Test
  void bitsAreThoseOfThisEngineVersion() {
    assertThat(PEMAX.solve(0.03, 3.2, 2.6))
        .isEqualTo(new Boundary(2.240601115709727, 3.1441815029945047e-4, 8192, List.of()));
    assertThat(PEMAX.solve(1e-12, 3.2, 2.6))
        .isEqualTo(new Boundary(5.614142483502863, 3.457417480285301e-4, 8192, List.of()));
  }

  @Test
  void warnsIfTheErrorStaysTooLarge() {
    // The error grows with the scale of the weights.
    Boundary boundary = Design.of(new Rule(1, List.of(1e5)), 1, 1, 0.5, 1).solve(0.02, 2.5e5);
    assertThat(boundary.standardError()).isGreaterThan(0.0005);
    assertThat(boundary.warnings()).singleElement().asString().contains("at the cap of 1048576");
  }

  @Test
  void aChangeInTheLastDigitKeepsTheDraws() {
    for (double between : new double[] {0, 0.8, 1 - 2e-15}) {
      double one = Design.of(MAXIMUM, 2, between, 0.5, 1).solve(0.03, 2.8).value();
      double other = Design.of(MAXIMUM, 2, between + 1e-15, 0.5, 1).solve(0.03, 2.8).value();
      assertThat(other).isCloseTo(one, within(1e-8));
    }
  }

  @Test
  void refinesNearTheObservedValue() {
    Boundary first = Boundaries.solve(THIRD_LOOK, 0.03, lines(1), Double.NaN);
    assertThat(Boundaries.solve(THIRD_LOOK, 0.03, lines(1), first.value() + 0.1)).isEqualTo(first);

    Boundary near =
        Boundaries.solve(THIRD_LOOK, 0.03, lines(1), first.value() + 3 * first.standardError());
    assertThat(near.draws()).isGreaterThan(first.draws());
    assertThat(near.warnings()).isEmpty();
  }

  @Test
  void warnsIfStillTooCloseAtTheCap() {
    BoundaryProblem problem = PEMAX.problem(3.2);
    Sampling most = new Sampling(BoundaryMethod.LINE_SAMPLING, 1, Sampling.MOST_LINE_DRAWS);
    double value = Boundaries.solve(problem, 0.01, most, Double.NaN).value();
    Boundary tie = Boundaries.solve(problem, 0.01, lines(1), value);
    assertThat(tie.draws()).isEqualTo(Sampling.MOST_LINE_DRAWS);
    assertThat(tie.warnings()).singleElement().asString().contains("within four standard errors");
  }

  @Test
  void plainMethodReportsItsErrorEvenWhenFewDrawsCross() {
    for (double alpha : new double[] {0.03, 5e-4, 1e-9}) {
      double exact = Boundaries.solve(THIRD_LOOK, alpha, lines(1), Double.NaN).value();
      SummaryStatistics misses = new SummaryStatistics();
      SummaryStatistics errors = new SummaryStatistics();
      for (int seed = 0; seed < 100; seed++) {
        Boundary plain =
            Boundaries.solve(
                THIRD_LOOK, alpha, new Sampling(BoundaryMethod.PLAIN, seed, 4000), Double.NaN);
        assertThat(plain.warnings()).hasSize(4000 * alpha < 100 ? 1 : 0);
        misses.addValue(plain.value() - exact);
        errors.addValue(plain.standardError());
      }
      assertThat(misses.getQuadraticMean() / errors.getQuadraticMean()).isBetween(0.75, 1.3);
    }
  }

  @Test
  void sobolPointsAreThoseOfCommonsMath() {
    SobolSequenceGenerator library = new SobolSequenceGenerator(200);
    int[] points = new int[2];
    for (int index : new int[] {0, 6, 1023, 54_321, (1 << 19) - 2}) {
      double[] expected = library.skipTo(index + 1);
      for (int dimension = 0; dimension < expected.length; dimension++) {
        SobolPoints.fill(dimension, 0, index, points, 2);
        assertThat(Integer.toUnsignedLong(points[1]) * 0x1p-32).isEqualTo(expected[dimension]);
      }
    }
  }
}

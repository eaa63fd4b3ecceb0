package org.pemax.stats.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pemax.stats.boundary.Design.MAXIMUM;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.stats.Normal;
import org.pemax.stats.spending.Basis;
import org.pemax.stats.spending.Spending;
import org.pemax.stats.spending.SpendingFunction;

class PValuesTest {
  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static double repeated(Design design, Spending spending, int look, double observed) {
    double[] fractions = design.fractions().stream().limit(look).mapToDouble(t -> t).toArray();
    return PValues.repeated(design.problem(new double[look - 1]), spending, fractions, observed, 1);
  }

  /*
   * rpact 3.3.4, with alpha 0.025 a side:
   *   d <- getDesignGroupSequential(typeOfDesign = "asOF" (asP, asKD, asHSD), gammaA = parameter,
   *          alpha = 0.025 * sides, sided = sides, informationRates = t)
   *   r <- getStageResults(d, getDataset(overallEvents = 1000 * t, overallLogRanks = z,
   *          overallAllocationRatios = rep(1, length(z))))
   *   d$criticalValues; getRepeatedPValues(r, tolerance = 1e-8); getFinalPValue(r)
   * It gives no repeated p-value above 0.5, so that one is marked NaN.
   */
  @ParameterizedTest
  @CsvSource({
    "OBRIEN_FLEMING, , 2, .25 .5 .75 1, 1.8 2.1 2.6 2.2, 4.3326336 2.9631316 2.3590443 2.0140901, NaN .18956968 .029393898 .031063886, 3, .010759022",
    "POCOCK, , 1, .3 .6 1, 1 1.9 2.9, 2.3118353 2.3209672 2.2689143, .38162572 .065104143 .0046360964, 3, .018415212",
    "KIM_DEMETS, 2, 1, .3 .6 1, 2 2.2 1.5, 2.8408037 2.4267406 2.045021, .25277924 .044915722 .077184529, 3, .068907539",
    "HWANG_SHIH_DECANI, -4, 2, .4 .7 1, 2.5 3.4 3, 2.9037132 2.501502 2.0037883, .16839051 .0028785939 .0032125885, 2, .0040806813"
  })
  void agreeWithRpact(
      SpendingFunction function,
      Double parameter,
      int sides,
      String fractions,
      String zs,
      String criticalValues,
      String repeatedValues,
      int stop,
      double stagewise) {
    Spending spending = new Spending(function, Basis.PER_SIDE, parameter);
    Design design = Design.of(new Rule(sides, List.of()), 1, 1, numbers(fractions));
    double[] z = numbers(zs);
    double[] spent = design.spent(spending, 0.025 * sides);
    double[] boundaries = design.boundaries(spent);
    assertThat(boundaries).containsExactly(numbers(criticalValues), within(0.001));
    for (int look = 1; look <= z.length; look++) {
      double expected = numbers(repeatedValues)[look - 1];
      double p = repeated(design, spending, look, z[look - 1]);
      if (Double.isNaN(expected)) {
        assertThat(p).isGreaterThan(0.5);
      } else {
        assertThat(p).isCloseTo(expected, withinPercentage(0.2));
      }
    }
    BoundaryProblem atStop = design.problem(Arrays.copyOf(boundaries, stop - 1));
    double before = Arrays.stream(spent).limit(stop - 1).sum();
    assertThat(PValues.stagewise(atStop, before, z[stop - 1], 1))
        .isCloseTo(stagewise, withinPercentage(0.2));
  }

  static List<Design> designs() {
    return LazyBoundariesTest.designs();
  }

  @ParameterizedTest
  @MethodSource("designs")
  void onTheBoundaryBothEqualAlpha(Design design) {
    for (double alpha : new double[] {1e-12, 0.05, 0.5}) {
      double[] spent = design.spent(Spending.DEFAULT, alpha);
      double[] boundaries = design.boundaries(spent);
      int last = spent.length - 1;
      assertThat(repeated(design, Spending.DEFAULT, last + 1, boundaries[last]))
          .isCloseTo(alpha, withinPercentage(1));
      BoundaryProblem problem = design.problem(Arrays.copyOf(boundaries, last));
      assertThat(PValues.stagewise(problem, alpha - spent[last], boundaries[last], 2))
          .isCloseTo(alpha, withinPercentage(0.5));
    }
  }

  @Test
  void oneLookGivesTheFixedSampleValue() {
    Design single = Design.of(MAXIMUM, 1, 1, 1);
    for (double z : new double[] {0.01, 1, 5, 30}) {
      double fixed = 2 * Normal.upperTail(z);
      assertThat(repeated(single, Spending.DEFAULT, 1, z)).isCloseTo(fixed, withinPercentage(1e-3));
      assertThat(PValues.stagewise(single.problem(), 0, z, 1))
          .isCloseTo(fixed, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "OBRIEN_FLEMING, PER_SIDE, , 2",
    "OBRIEN_FLEMING, OVERALL, , 2",
    "OBRIEN_FLEMING, PER_SIDE, , 1",
    "POCOCK, PER_SIDE, , 2",
    "HWANG_SHIH_DECANI, PER_SIDE, 8, 1",
    "KIM_DEMETS, PER_SIDE, 500, 2"
  })
  void repeatedValueFallsFromOneAndNeverReachesZero(
      SpendingFunction function, Basis basis, Double parameter, int sides) {
    Spending spending = new Spending(function, basis, parameter);
    Design design = Design.of(new Rule(sides, List.of()), 2, 0.8, 0.1, 0.5, 0.6);
    double before = repeated(design, spending, 3, sides == 1 ? -50 : 0);
    assertThat(before).isOne();
    for (double z : new double[] {0.2, 0.5, 1, 2, 4, 8, 20, 36, 1000}) {
      double p = repeated(design, spending, 3, z);
      assertThat(p).isPositive().isLessThanOrEqualTo(before);
      before = p;
    }
    assertThat(before).isLessThan(1e-150);
  }

  @Test
  void noSmallerAlphaCrossesWhenTheLookSpendsLessAsAlphaGrows() {
    // This second look spends most at an overall alpha near 0.5, and nothing at 1.
    Spending overall = new Spending(SpendingFunction.OBRIEN_FLEMING, Basis.OVERALL, null);
    double[] fractions = {0.5, 0.52};
    Design design = Design.of(MAXIMUM, 2, 0.5, 0.3, 0.9);
    double observed = 2.55;
    double p = PValues.repeated(design.problem(3), overall, fractions, observed, 1);
    DoubleUnaryOperator boundaryAt =
        alpha -> {
          double first = overall.cumulative(fractions[0], alpha, 2);
          double second = overall.cumulative(fractions[1], alpha, 2) - first;
          return design.solve(second, design.solve(first).value()).value();
        };
    assertThat(boundaryAt.applyAsDouble(p)).isCloseTo(observed, within(0.002));
    for (double alpha = 0.95 * p; alpha > 0.01; alpha *= 0.7) {
      assertThat(boundaryAt.applyAsDouble(alpha)).isGreaterThan(observed);
    }
  }

  @Test
  void aLookThatGainedNoFractionCrossesAtNoAlpha() {
    assertThat(repeated(Design.of(MAXIMUM, 1, 1, 0.5, 0.5), Spending.DEFAULT, 2, 6)).isOne();
  }

  @Test
  void theAlphaOfALookWithoutStatisticsCarriesForward() {
    BoundaryProblem problem =
        new BoundaryProblem(
            MAXIMUM,
            1,
            new double[][] {{0, 0}, {0, 1}},
            new boolean[] {false, true},
            new double[] {Double.POSITIVE_INFINITY});
    assertThat(PValues.repeated(problem, Spending.DEFAULT, new double[] {0.9, 1}, 2, 1))
        .isCloseTo(2 * Normal.upperTail(2), withinPercentage(1e-3));
  }

  @Test
  void reconcilingMovesOnlyAValueWithinErrorOfTheLevel() {
    assertThat(PValues.reconcile(0.05004, 0.05, true)).isEqualTo(0.05);
    assertThat(PValues.reconcile(0.04996, 0.05, false)).isGreaterThan(0.05);
    assertThat(PValues.reconcile(0.04996, 0.05, true)).isEqualTo(0.04996);
    assertThat(PValues.reconcile(0.07, 0.05, true)).isEqualTo(0.07);
  }
}

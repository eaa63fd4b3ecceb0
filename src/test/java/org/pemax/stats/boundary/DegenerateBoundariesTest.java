package org.pemax.stats.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.stats.boundary.Design.MAXIMUM;
import static org.pemax.stats.boundary.Design.lines;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.BadInputException;
import org.pemax.stats.Normal;

/** Extreme cases. Most answers follow by algebra from the normal quantile. */
class DegenerateBoundariesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Rule ONE_SIDED = new Rule(1, List.of());

  private static void assertSolves(Boundary boundary, double expected) {
    assertThat(boundary.standardError()).isLessThanOrEqualTo(0.0005);
    assertThat(boundary.value()).isCloseTo(expected, within(5e-5 + 4 * boundary.standardError()));
    assertThat(boundary.warnings()).isEmpty();
  }

  private static Boundary solve(BoundaryProblem problem, double alpha) {
    return Boundaries.solve(problem, alpha, lines(1), Double.NaN);
  }

  @Test
  void theSmallestAlpha() {
    assertSolves(Design.of(MAXIMUM, 1, 1, 1).solve(1e-300), Normal.upperQuantile(0.5e-300));
    assertSolves(Design.of(MAXIMUM, 4, 0.5, 1).solve(1e-300), Normal.upperQuantile(1e-300 / 8));
  }

  /*
   * R, on the log scale: the b at which alpha equals
   *   2 * integrate(function(z) dnorm(z) * pnorm((sqrt(t) * z - b) / sqrt(1 - t)), -2, 2)$value
   */
  @ParameterizedTest
  @CsvSource({
    "0.8, 1e-06, 3.503732",
    "0.8, 1e-17, 5.324361",
    "0.5, 1e-60, 12.796998",
    "0.8, 1e-300, 18.278218",
    "0.99, 1e-12, 2.598787"
  })
  void aTinyAlphaAfterALargeOne(double fraction, double alpha, double expected) {
    assertSolves(Design.of(MAXIMUM, 1, 1, fraction, 1).solve(alpha, 2), expected);
    assertSolves(Design.of(MAXIMUM, 2, 1, fraction, 1).solve(alpha, 2), expected);
    assertSolves(Design.of(ONE_SIDED, 1, 1, fraction, 1).solve(alpha / 2, 2), expected);
  }

  @Test
  void tiltedDrawsAgreeWithUntiltedOnes() {
    for (Rule rule : List.of(MAXIMUM, new Rule(2, List.of(0.5, 0.5)))) {
      BoundaryProblem problem = Design.of(rule, 2, 0.7, 0.7, 0.9, 1).problem(2.4, 2.3);
      double value = solve(problem, 3e-6).value();
      assertThat(problem.faces().unionBound(value)).isGreaterThan(100 * 3e-6);
      LineSample untilted =
          new LineSample(problem.faces(), problem.earlierBoundaries(), 2, 16, true).growTo(1 << 20);
      assertThat(untilted.boundary(3e-6))
          .isCloseTo(value, within(4 * Math.hypot(0.0005, untilted.boundaryError(3e-6))));
    }
  }

  @Test
  void identicalStatisticsCountOnce() {
    assertSolves(Design.of(MAXIMUM, 4, 1, 1).solve(0.05), Normal.upperQuantile(0.025));
    Rule sum = new Rule(2, List.of(1.0, 2.0));
    assertSolves(Design.of(sum, 2, 1, 1).solve(0.05), 3 * Normal.upperQuantile(0.025));
  }

  @Test
  void oppositeStatisticsMakeOneSideTwo() {
    assertSolves(Design.of(ONE_SIDED, 2, -1, 1).solve(0.05), Normal.upperQuantile(0.025));
    assertSolves(Design.of(MAXIMUM, 2, -1, 1).solve(0.05), Normal.upperQuantile(0.025));
  }

  @Test
  void statisticsThatCancelNeverCross() {
    Boundary boundary = Design.of(new Rule(1, List.of(1.0, 1.0)), 2, -1, 1).solve(0.05);
    assertThat(boundary.value()).isStrictlyBetween(0.0, 1e-4);
  }

  @Test
  void independentStatisticsFollowSidak() {
    double each = 1 - Math.cbrt(0.95);
    assertSolves(Design.of(MAXIMUM, 3, 0, 1).solve(0.05), Normal.upperQuantile(each / 2));
    assertSolves(Design.of(ONE_SIDED, 3, 0, 1).solve(0.05), Normal.upperQuantile(each));
  }

  @Test
  void aLookWithNoNewInformationLowersTheBoundaryToTheCumulativeAlpha() {
    Design same = Design.of(MAXIMUM, 1, 1, 0.5, 0.5);
    double first = Normal.upperQuantile(0.005);
    assertSolves(same.solve(0.04, first), Normal.upperQuantile(0.025));
    assertSolves(same.solve(1e-9, first), first);

    Design both = Design.of(MAXIMUM, 2, 0, 0.5, 0.5);
    double earlier = Normal.upperQuantile((1 - Math.sqrt(0.99)) / 2);
    assertSolves(both.solve(0.04, earlier), Normal.upperQuantile((1 - Math.sqrt(0.95)) / 2));
    assertThat(both.problem(earlier).repaired()).isFalse();
  }

  @Test
  void aLookWithNoBoundaryConstrainsNothing() {
    assertSolves(Design.of(MAXIMUM, 1, 1, 0.9, 1).solve(0.05, NONE), Normal.upperQuantile(0.025));
  }

  @Test
  void aStatisticLeftOutOrWithoutWeightIsIgnored() {
    Rule weighted = new Rule(2, List.of(0.25, 0.75));
    double[][] matrix = {{0, 0}, {0, 1}};
    boolean[] usable = {false, true};
    assertSolves(
        solve(new BoundaryProblem(weighted, 2, matrix, usable, new double[0]), 0.05),
        0.75 * Normal.upperQuantile(0.025));
    assertThat(weighted.combine(new double[] {Double.NaN, -2})).isEqualTo(1.5);

    Rule onlyFirst = new Rule(2, List.of(1.0, 0.0));
    assertSolves(Design.of(onlyFirst, 2, 0.5, 1).solve(0.05), Normal.upperQuantile(0.025));
    assertThat(onlyFirst.combine(new double[] {Double.NaN, -2})).isNaN();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> solve(new BoundaryProblem(onlyFirst, 2, matrix, usable, new double[0]), 0.05));
  }

  @Test
  void oneSidedValuesKeepTheirSign() {
    assertThat(ONE_SIDED.combine(new double[] {-3, Double.NaN, -1})).isEqualTo(-1);
    assertThat(MAXIMUM.combine(new double[] {-3, Double.NaN, -1})).isEqualTo(3);
  }

  @Test
  void refusesWeightsThatGiveNoTest() {
    assertThatThrownBy(() -> new Rule(2, List.of(0.0, 0.0))).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> new Rule(2, List.of(1.0, -1.0))).isInstanceOf(BadInputException.class);
  }

  @Test
  void negativeEigenvaluesAreSetToZero() {
    // With every correlation -0.9 the eigenvalues are 1.9, 1.9 and -0.8; the repair gives -0.5.
    Design impossible = Design.of(MAXIMUM, 3, -0.9, 1);
    Design singular = Design.of(MAXIMUM, 3, -0.5, 1);
    assertThat(impossible.problem().repaired()).isTrue();
    assertThat(singular.problem().repaired()).isFalse();
    assertThat(Design.of(MAXIMUM, 3, -0.5 - 1e-9, 1).problem().repaired()).isFalse();
    assertThat(impossible.solve(0.05).value())
        .isCloseTo(singular.solve(0.05).value(), within(1e-8));
  }

  @Test
  void fourIdenticalStatisticsAtFiftyLooks() {
    double[] earlier = new double[49];
    Arrays.fill(earlier, 3.5);
    Boundary one = Design.equalLooks(MAXIMUM, 1, 1, 50).solve(0.02, earlier);
    assertSolves(Design.equalLooks(MAXIMUM, 4, 1, 50).solve(0.02, earlier), one.value());
  }
}

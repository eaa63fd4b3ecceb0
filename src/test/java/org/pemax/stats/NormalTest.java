package org.pemax.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalTest {
  // R: pnorm(x, lower.tail = FALSE)
  @ParameterizedTest
  @CsvSource({
    "0.3, 0.38208857781104733",
    "1.96, 0.024997895148220428",
    "5, 2.8665157187919391e-07",
    "8.3, 5.2055697448902552e-17",
    "15.85, 7.0290431505674806e-57",
    "26.123, 9.9898521656120579e-151",
    "37, 5.7255712225245771e-300"
  })
  void tailAgreesWithR(double x, double tail) {
    assertThat(Normal.upperTail(x) / tail).isCloseTo(1, within(2e-15));
    assertThat(Normal.upperTail(-x)).isCloseTo(1 - tail, within(2e-16));
  }

  // R: qnorm(p, lower.tail = FALSE)
  @ParameterizedTest
  @CsvSource({
    "0.4, 0.25334710313579978",
    "0.025, 1.9599639845400538",
    "1e-5, 4.2648907939228256",
    "1e-20, 9.2623400897984052",
    "1e-56, 15.827830189685692",
    "1e-300, 37.047096299361201"
  })
  void quantileAgreesWithR(double p, double x) {
    assertThat(Normal.upperQuantile(p) / x).isCloseTo(1, within(2e-15));
    assertThat(Normal.quantile(p)).isEqualTo(-Normal.upperQuantile(p));
  }

  @Test
  void agreesWithCommonsStatisticsBetweenTheNodes() {
    NormalDistribution library = NormalDistribution.of(0, 1);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      double x = random.nextDouble(-3, 37);
      double tail = library.survivalProbability(x);
      assertThat(Normal.upperTail(x) / tail).isCloseTo(1, within(5e-13));
      assertThat(Normal.fastUpperTail(x) / tail).isCloseTo(1, within(x < 8 ? 1e-9 : 1e-5));
      assertThat(Normal.upperQuantile(tail)).isCloseTo(x, within(1e-13));
    }
  }

  @Test
  void handlesTheEnds() {
    assertThat(Normal.upperTail(0)).isEqualTo(0.5);
    assertThat(Normal.upperTail(Double.POSITIVE_INFINITY)).isZero();
    assertThat(Normal.upperTail(Double.NEGATIVE_INFINITY)).isOne();
    assertThat(Normal.upperTail(Double.NaN)).isNaN();
    assertThat(Normal.upperQuantile(0.5)).isZero();
    assertThat(Normal.upperQuantile(0)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Normal.upperQuantile(1)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Normal.upperQuantile(Double.MIN_VALUE)).isBetween(38.4, 38.6);
    assertThatIllegalArgumentException().isThrownBy(() -> Normal.quantile(1.5));
  }
}

package org.pemax.stats.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.stats.boundary.Design.MAXIMUM;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.stats.spending.Spending;

/** The expected values are the boundaries that a recorded look would get. */
class LazyBoundariesTest {
  static List<Design> designs() {
    return List.of(
        Design.equalLooks(MAXIMUM, 2, 0.9, 3),
        Design.equalLooks(MAXIMUM, 2, 0.9, 10),
        Design.of(MAXIMUM, 1, 1, 0.5, 0.98, 1),
        Design.equalLooks(new Rule(1, List.of()), 3, 0.5, 3),
        Design.equalLooks(new Rule(2, List.of(0.6, 0.4)), 2, 0.5, 3),
        Design.equalLooks(new Rule(1, List.of(0.6, 0.4)), 2, 0.5, 3));
  }

  private static LazyBoundaries atLastLook(Design design, double[] spent, long seed) {
    LazyBoundaries lazy = new LazyBoundaries(design.rule(), design.statistics(), seed);
    for (int look = 1; look <= spent.length; look++) {
      lazy.add(design.correlation(look), design.usable(look), spent[look - 1]);
    }
    return lazy;
  }

  @ParameterizedTest
  @MethodSource("designs")
  void decidesAsTheRecordedBoundaryWould(Design design) {
    double[] spent = design.spent(Spending.DEFAULT, 0.05);
    double exact = design.boundaries(spent)[spent.length - 1];
    int seed = 0;
    for (double distance = 0.06; distance < 2; distance *= 1.1) {
      assertThat(atLastLook(design, spent, seed++).crosses(exact + distance)).isTrue();
      assertThat(atLastLook(design, spent, seed++).crosses(exact - distance)).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("designs")
  void errsAsOftenOnEitherSide(Design design) {
    double[] spent = design.spent(Spending.DEFAULT, 0.05);
    double exact = design.boundaries(spent)[spent.length - 1];
    int points = 400;
    double width = 0.1;
    int crossings = 0;
    for (int i = 0; i < points; i++) {
      double observed = exact + width * ((i + 0.5) / points - 0.5);
      crossings += atLastLook(design, spent, 1000L * i).crosses(observed) ? 1 : 0;
    }
    // A boundary that is off by 0.003 would move a look's alpha by under 1% of itself.
    assertThat(width * (0.5 - (double) crossings / points)).isCloseTo(0, within(0.003));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void coarseValueHasItsStatedPrecision(Design design) {
    double[] spent = design.spent(Spending.DEFAULT, 0.05);
    double exact = design.boundaries(spent)[spent.length - 1];
    SummaryStatistics misses = new SummaryStatistics();
    for (int seed = 0; seed < 300; seed++) {
      misses.addValue(atLastLook(design, spent, 1000L * seed).boundary() - exact);
    }
    assertThat(misses.getMean()).isCloseTo(0, within(0.003));
    assertThat(misses.getStandardDeviation()).isLessThan(design.looks() > 3 ? 0.02 : 0.01);
  }

  @Test
  void usesRecordedBoundariesAsTheyAre() {
    Design design = Design.of(MAXIMUM, 2, 0.8, 0.8, 1);
    LazyBoundaries lazy = new LazyBoundaries(MAXIMUM, 2, 1);
    lazy.addRecorded(2.3, 0.04);
    lazy.add(design.correlation(2), design.usable(2), 0.01);
    assertThat(lazy.boundary()).isCloseTo(design.solve(0.01, 2.3).value(), within(0.02));
    assertThat(lazy.crosses(lazy.boundary())).isTrue();
    assertThat(lazy.crosses(Math.nextDown(lazy.boundary()))).isFalse();
  }

  @Test
  void aLookWithoutAlphaOrStatisticsCannotCross() {
    Design design = Design.of(MAXIMUM, 1, 1, 0.5, 0.6, 1);
    LazyBoundaries lazy = new LazyBoundaries(MAXIMUM, 1, 1);
    lazy.add(new double[1][1], new boolean[1], 0.01);
    assertThat(lazy.crosses(Double.NaN)).isFalse();
    lazy.add(design.correlation(2), new boolean[] {false, true}, 0);
    assertThat(lazy.crosses(50)).isFalse();
    assertThat(lazy.boundary()).isInfinite();
    lazy.add(design.correlation(3), new boolean[] {false, true, true}, 0.05);
    assertThat(lazy.crosses(1.9599)).isFalse();
    assertThat(lazy.crosses(1.96)).isTrue();
  }
}

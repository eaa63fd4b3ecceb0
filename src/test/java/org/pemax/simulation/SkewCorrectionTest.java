package org.pemax.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Skew;
import org.pemax.testing.Simulations;

class SkewCorrectionTest {
  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'sides': 1, 'alpha': 0.025, 'looks': [{'cutoff': 3}]},
          'pairs': 200, 'accrual': {'duration': 0}, 'hazards': {'control': [0.5], 'treatment': [0.5]},
          'dependence': {'model': 'clayton', 'tau': 0.3}, 'compare': false
          """);
  private static final String CORRECTED = "'protocol': {'skewCorrection': true}";

  @Test
  void itBringsSmallMatchedSetsBackUnderAlpha() {
    ObjectNode sets =
        Simulations.with(
            BASE,
            "'pairs': 40, 'controls': 3, 'hazards': {'control': [0.06], 'treatment': [0.06]},"
                + " 'replicates': 6000");
    SimulationResult plain = Simulations.run(sets);
    assertTrue(plain.rejectionRate() > 0.025 + 4 * plain.standardError());
    assertTrue(plain.warnings().get(0).contains("skewCorrection"));
    SimulationResult corrected = Simulations.run(Simulations.with(sets, CORRECTED));
    assertEquals(0.025, corrected.rejectionRate(), 4 * corrected.standardError());
  }

  @Test
  void oneTiedTimeHasTheSkewnessOfABinomial() {
    Snapshot snapshot = snapshot(Simulations.with(BASE, "'controls': 3, 'visitEvery': 3"));
    Skew skew = Skew.of(snapshot.table());
    assertEquals(-0.5, skew.imbalance(), 1e-12);
    assertEquals(
        -0.5 / Math.sqrt(snapshot.table().totalEvents() * 3.0 / 16), skew.skewness(), 1e-12);
  }

  @Test
  void itKeepsTheOrderAndNeverMovesAwayFromZero() {
    // 3 (1 - 0.3 + 0.03) - 0.05, by hand.
    assertEquals(2.14, new Skew(-0.5, -0.3).correct(3), 1e-12);
    for (double skewness : new double[] {-10, -0.2, 0, 0.2, 10}) {
      Skew skew = new Skew(0, skewness);
      for (int step = -160; step < 160; step++) {
        double z = step / 16.0;
        assertTrue(Math.abs(skew.correct(z)) <= Math.abs(z) && skew.correct(z) * z >= 0);
        assertTrue(skew.correct(z) <= skew.correct(z + 1 / 16.0));
      }
      assertEquals(Double.NaN, skew.correct(Double.NaN));
    }
  }

  @Test
  void aLookChangesOnlyInItsZAndSaysSo() {
    ObjectNode sets =
        Simulations.with(BASE, "'controls': 3, 'hazards': {'control': [0.5], 'treatment': [0.3]}");
    LookResult plain = look(sets);
    LookResult corrected = look(Simulations.with(sets, CORRECTED));
    StatisticResult before = plain.statistics().get(0);
    StatisticResult after = corrected.statistics().get(0);
    assertEquals(before.value(), after.value());
    assertEquals(plain.covariance(), corrected.covariance());
    assertTrue(after.z() < before.z() && corrected.combined() < plain.combined());
    assertTrue(corrected.warnings().get(0).startsWith("Each z is corrected"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          false | 'controls': 1
          true  | 'controls': 3
          true  | 'loss': {'control': 0.1, 'treatment': 0.6}
          false | 'loss': {'control': 0.6, 'treatment': 0.1}
          false | 'controls': 3, 'protocol': {'sides': 2}
          """)
  void aLookWarnsWhereTheErrorCanExceedAlpha(boolean warns, String changes) {
    assertEquals(
        warns,
        look(Simulations.with(BASE, changes)).warnings().stream()
            .anyMatch(warning -> warning.contains("type I error can be above alpha")));
  }

  private static LookResult look(ObjectNode request) {
    return LookEngine.run(
            Simulations.request(request).design().protocol(), List.of(), snapshot(request), true)
        .result();
  }

  private static Snapshot snapshot(ObjectNode request) {
    return new TrialGenerator(Simulations.request(request).design(), 1)
        .trial(0)
        .snapshot(CalendarTime.of(3));
  }
}

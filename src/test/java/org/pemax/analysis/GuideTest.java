package org.pemax.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pemax.engine.AlphaStep;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.effects.Effects;
import org.pemax.stats.effects.HazardRatio;
import org.pemax.stats.effects.YearsOfLifeSaved;
import org.pemax.stats.statistic.Statistic;

/**
 * One log-rank statistic with independent increments. The expected values are from rpact 3.3.4,
 * which gives the hazard ratio of control over treatment and no repeated p-value above 0.5:
 *
 * <pre>
 * t &lt;- c(.3, .65, 1); k &lt;- length(z)
 * d &lt;- getDesignGroupSequential(typeOfDesign = "asOF", alpha = .05, sided = 2, informationRates = t)
 * x &lt;- getDataset(overallEvents = 1000 * t[1:k], overallLogRanks = z, overallAllocationRatios = rep(1, k))
 * r &lt;- getStageResults(d, x)
 * d$criticalValues; getRepeatedPValues(r, tolerance = 1e-8); getFinalPValue(r)
 * getRepeatedConfidenceIntervals(d, x, tolerance = 1e-9)
 * </pre>
 */
class GuideTest {
  private static final Protocol LOG_RANK =
      Protocol.parse("{\"statistics\": [{\"type\": \"log-rank\"}]}");
  private static final double[] FRACTIONS = {0.3, 0.65, 1};
  private static final double[] BOUNDARIES = {3.92857254, 2.54789955, 1.98969755};
  private static final Snapshot NO_DATA = Snapshot.all(Dataset.of(List.of()));

  @Test
  void anEarlyStopAgreesWithRpact() {
    Guidance guidance = guidance(LOG_RANK, 1.2, 2.9);
    assertThat(guidance.repeatedPValue()).isCloseTo(0.0242979845, withinPercentage(0.2));
    assertThat(guidance.stagewisePValue()).isCloseTo(0.0037778611, withinPercentage(0.2));
    assertInverse(guidance.hazardRatio(), 1.02800603, 1.53321740);
    assertThat(guidance.notes()).anyMatch(note -> note.contains("tends to be too large"));
  }

  @Test
  void aTrialThatNeverCrossesAgreesWithRpact() {
    Guidance first = guidance(LOG_RANK, 1.5);
    assertThat(first.repeatedPValue()).isGreaterThan(0.4);
    assertInverse(first.hazardRatio(), 0.755460787, 1.871682135);
    Guidance second = guidance(LOG_RANK, 1.5, 2.1);
    assertThat(second.repeatedPValue()).isCloseTo(0.1131276491, withinPercentage(0.2));
    assertThat(second.stagewisePValue()).isNull();
    Guidance last = guidance(LOG_RANK, 1.5, 2.1, 1.7);
    assertThat(last.repeatedPValue()).isCloseTo(0.0979602641, withinPercentage(0.2));
    assertThat(last.stagewisePValue()).isCloseTo(0.0909694012, withinPercentage(0.2));
    assertInverse(last.hazardRatio(), 0.981844747, 1.262832183);
    assertThat(last.notes()).noneMatch(note -> note.contains("tends to be too large"));
  }

  @Test
  void onlyTheFirstCrossingIsAStop() {
    Guidance after = guidance(LOG_RANK, 1.2, 2.9, 3.1);
    assertThat(after.stagewisePValue()).isNull();
    assertThat(after.repeatedPValue()).isLessThan(0.05);
    assertThat(after.notes()).noneMatch(note -> note.contains("tends to be too large"));
  }

  @Test
  void pValuesAgreeWithTheOutcomeOnTheBoundary() {
    Guidance on = guidance(LOG_RANK, 1, 1, BOUNDARIES[2]);
    Guidance under = guidance(LOG_RANK, 1, 1, Math.nextDown(BOUNDARIES[2]));
    assertThat(List.of(on.repeatedPValue(), on.stagewisePValue())).allMatch(p -> p <= 0.05);
    assertThat(List.of(under.repeatedPValue(), under.stagewisePValue())).allMatch(p -> p > 0.05);
  }

  @Test
  void anIntervalNeedsItsStatisticInAMaximum() {
    Guidance plain = guidance(LOG_RANK, 1);
    assertThat(plain.yearsOfLifeSaved()).isNull();
    assertThat(plain.notes()).anyMatch(note -> note.contains("years-of-life weight"));
    for (String other :
        List.of(
            "{\"statistics\": [{\"type\": \"log-rank\", \"weight\": \"gehan\"}]}",
            "{\"statistics\": [{\"type\": \"log-rank\", \"horizon\": 3}]}",
            "{\"statistics\": [{\"type\": \"log-rank\"}], \"combination\": [1]}")) {
      assertThat(guidance(Protocol.parse(other), 1).hazardRatio()).isNull();
    }
    Protocol curves = Protocol.parse("{\"statistics\": [{\"type\": \"kaplan-meier\"}]}");
    assertThat(guidance(curves, 1).yearsOfLifeSaved())
        .isEqualTo(new RepeatedInterval(3 - 2 * BOUNDARIES[0], 3 + 2 * BOUNDARIES[0], 0.95));
  }

  @Test
  void aPartThatFailsLeavesANoteAndTheRest() {
    // Two statistics do not fit the recorded covariance of one.
    Protocol mismatched = Protocol.defaults().with("combination", List.of(1, 1));
    Guidance guidance = guidance(mismatched, 1.2, 2.9);
    assertThat(guidance.repeatedPValue()).isNull();
    assertThat(guidance.notes())
        .anyMatch(note -> note.startsWith("The repeated p-value is not given"))
        .anyMatch(note -> note.contains("tends to be too large"));
  }

  private static void assertInverse(RepeatedInterval interval, double lower, double upper) {
    assertThat(1 / interval.upper()).isCloseTo(lower, withinPercentage(1e-5));
    assertThat(1 / interval.lower()).isCloseTo(upper, withinPercentage(1e-5));
    assertThat(interval.level()).isEqualTo(0.95);
  }

  private static Guidance guidance(Protocol protocol, double... z) {
    List<LookResult> looks = new ArrayList<>();
    List<Double> covariance = new ArrayList<>();
    double spent = 0;
    for (int k = 0; k < z.length; k++) {
      AlphaStep step = AlphaStep.at(protocol, FRACTIONS[k], false, spent);
      spent = step.cumulative();
      covariance.add(FRACTIONS[k]);
      looks.add(look(k, step, z[k], List.copyOf(covariance)));
    }
    double error = 2 / Math.sqrt(1000 * FRACTIONS[z.length - 1]);
    HazardRatio ratio = new HazardRatio(Math.exp(-z[z.length - 1] * error), error);
    Effects effects = new Effects(new YearsOfLifeSaved(10, 3, 2, 8, 5), ratio, List.of());
    return new Guide(protocol, looks).guidance(NO_DATA, effects);
  }

  private static LookResult look(int k, AlphaStep step, double z, List<Double> covariance) {
    StatisticResult statistic =
        new StatisticResult("PWLR", Statistic.Type.LOG_RANK, z, 1.0, z, null);
    return new LookResult(
        k + 1,
        null,
        step.finalLook(),
        0,
        0,
        0,
        step.fraction(),
        step.spent(),
        step.cumulative(),
        List.of(statistic),
        z,
        BOUNDARIES[k],
        0.0,
        0,
        z >= BOUNDARIES[k],
        null,
        List.of(),
        List.of(covariance),
        1,
        "1");
  }
}

package org.pemax.stats.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.stats.method.Runs.assertClose;
import static org.pemax.stats.method.Runs.run;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.regression.PseudoValues;
import org.pemax.testing.SmallTrials;

/** Cases small enough for algebra, and identities between methods. */
class WorkedCasesTest {

  /** Control fails at 1 and 2 of 3, treatment at 3 of 3; the others are followed to 5. */
  private static final Snapshot SIX =
      Runs.rows("", "1,C,1,1 1,T,3,1  2,C,2,1 2,T,5,0  3,C,5,0 3,T,5,0");

  @Test
  void theModifiedScoreStopsAtItsBudgetAndSaysSo() {
    MethodResult result =
        MethodRequest.parse(Runs.json("'modified-score'"))
            .run(Runs.DRS, new Budget(0, 3L * Runs.DRS.size()));

    assertThat(result.convergence()).isEqualTo(new MethodResult.Convergence(false, 3));
    assertThat(result.warnings()).singleElement().asString().contains("stopped after 3 steps");
  }

  @Test
  void classicalLogRankAddsThreeTwoByTwoTables() {
    // Treated at risk: 3 of 6, 3 of 5, 3 of 4.
    MethodResult result = run(SIX, "'classical-log-rank'");

    assertClose(result.counts().get(0).expected(), 1 / 2.0 + 3 / 5.0 + 3 / 4.0);
    assertThat(result.counts().get(0).observed()).isEqualTo(1);
    assertClose(result.score(), 0.85);
    assertClose(result.standardError(), Math.sqrt(1 / 4.0 + 6 / 25.0 + 3 / 16.0));
    assertClose(run(SIX, "'classical-log-rank', 'horizon': 2").score(), 1.1);
    assertClose(run(SIX, "'k-sample', 'groups': 'arm'").chiSquare(), result.chiSquare());
    assertClose(run(SIX, "'k-sample', 'groups': 'arm'").pTwoSided(), result.pTwoSided());
    assertClose(
        run(SIX, "'trend', 'groups': 'arm', 'scores': {'control': 7, 'treatment': 2}").z(),
        result.z());
  }

  @Test
  void theLogRankInsidePairsIsTheSignTest() {
    MethodResult result = run(SIX, "'classical-log-rank', 'strata': ['pair']");

    assertClose(result.z(), 2 / Math.sqrt(2));
  }

  @Test
  void withNoCensoringTheFixedTimeTestComparesTwoShares() {
    // Alive at 4, treated less control: 0, 1, 0; their mean 1/3 has the variance (6/9) / 9.
    MethodResult paired = run(SIX, "'fixed-time', 'time': 4, 'transform': 'identity'");
    MethodResult apart =
        run(SIX, "'fixed-time', 'time': 4, 'transform': 'identity', 'variance': 'independent'");

    assertClose(paired.estimate(), 1 / 3.0);
    assertClose(paired.standardError(), Math.sqrt(6 / 81.0));
    assertClose(paired.interval().upper(), 1 / 3.0 + 1.959963984540054 * Math.sqrt(6 / 81.0));
    assertClose(apart.standardError(), Math.sqrt(2 * (2 / 9.0) / 3));
    assertClose(run(SIX, "'pseudo-value', 'time': 4").estimate(), Math.log(2 / 0.5));
  }

  @Test
  void withNoCensoringYearsOfLifeSavedIsAMeanOfDifferences() {
    // Differences in time alive up to 4: 2, 2, 0.
    MethodResult result = run(SIX, "'years-of-life-saved', 'horizon': 4");

    assertClose(result.estimate(), 4 / 3.0);
    assertClose(result.standardError(), Math.sqrt((4 + 4 + 16) / 9.0) / 3);
    assertClose(result.byArm().get(0).control(), 7 / 3.0);
  }

  @Test
  void theHazardRatioSolvesTheScoreEquation() {
    // The likelihood is 1 / (r + 2) * r / (r + 1), which is greatest at r^2 = 2.
    Snapshot three = Runs.rows("", "1,C,1,1 2,T,2,1 3,C,3,0");

    assertClose(run(three, "'hazard-ratio'").estimate(), Math.sqrt(2));
  }

  @Test
  void theModifiedScoreGivesAUnitWithNoEventNoEffect() {
    // Pair 1 drops out. The others tie, so their effects are equal and W is 1/2 and -1/2 in each.
    Snapshot data = Runs.rows("", "1,C,9,0 1,T,9,0  2,C,1,1 2,T,2,0  3,C,1,1 3,T,2,0");
    MethodResult result = run(data, "'modified-score'");

    assertThat(result.stratumEffects().units())
        .extracting(StratumEffects.Unit::effect)
        .containsExactly(0.0, 1.0, 1.0);
    assertClose(result.score(), 1);
    assertClose(result.standardError(), Math.sqrt(2 * 0.25 * 2 * 0.5));
    assertClose(run(data, "'modified-score', 'randomised': 'overall'").standardError(), 0.5);
  }

  @Test
  void divergingEffectsLeadTowardsTheLogRankInsidePairs() {
    // Cheng's Theorem 4.1: each pair has failed before the next begins. Control is first in 3 of 4.
    Snapshot data =
        Runs.rows("", "1,C,1,1 1,T,2,1 2,C,3,1 2,T,4,1 3,T,5,1 3,C,6,1 4,C,7,1 4,T,8,1");
    MethodResult result = run(data, "'modified-score'");

    assertThat(result.z()).isBetween(0.99, 1.01);
    assertThat(result.stratumEffects().smallest()).isLessThan(1e-6);
  }

  @Test
  void pseudoValuesAreThoseOfLeavingEachMemberOut() {
    for (long seed = 0; seed < 20; seed++) {
      Snapshot all = Snapshot.all(Dataset.of(SmallTrials.random(seed, 12, true)));
      int n = all.size();
      for (double time : new double[] {0.5, 4, all.time(n - 1)}) {
        double[] values = PseudoValues.at(all, time);
        for (int out = 0; out < n; out++) {
          int left = out;
          Snapshot rest = all.subset(IntStream.range(0, n).filter(i -> i != left).toArray());
          assertClose(values[out], n * survival(all, time) - (n - 1) * survival(rest, time));
        }
      }
    }
  }

  @Test
  void onCompletePairsTheModifiedLogRankIsThePairedLogRank() {
    assertClose(run(Runs.DRS, "'modified-log-rank'").z(), run(Runs.DRS, "'log-rank'").z());
  }

  @Test
  void aCovariateWithNoEffectLeavesEachWeightAsItWas() {
    // Each pair comes twice, once with each value, so the fitted coefficient is 0.
    String pairs = "1#,C,1,1,# 1#,T,3,1,# 2#,C,2,1,# 2#,T,5,0,# 3#,C,4,0,# 3#,T,2,1,# ";
    Snapshot data = Runs.rows(",w", pairs.replace("#", "0") + pairs.replace("#", "1"));

    for (String weight : new String[] {"gehan-adjusted", "peto-prentice-adjusted", "tarone-ware"}) {
      String request = "'log-rank', 'horizon': 2, 'weight': '" + weight + "'";
      assertClose(run(data, request + ", 'covariates': ['w']").z(), run(data, request).z());
    }
  }

  private static double survival(Snapshot snapshot, double time) {
    RiskTable table = snapshot.table();
    return table.slotsThrough(time) == 0 ? 1 : table.survival()[table.slotsThrough(time) - 1];
  }
}

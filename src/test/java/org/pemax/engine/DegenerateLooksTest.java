package org.pemax.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.testing.SmallTrials.control;
import static org.pemax.testing.SmallTrials.treated;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pemax.analysis.FileAnalysis;
import org.pemax.analysis.LookFindings;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.testing.Fixtures;
import org.pemax.testing.SmallTrials;

class DegenerateLooksTest {
  /** The two-sided 5% point of the normal distribution, R's qnorm(0.975). */
  private static final double Z_975 = 1.959964;

  /** Twenty pairs that enter at 0; only the controls fail, at times 11 to 30. */
  private static final List<Member> ONE_ARM_FAILS =
      IntStream.rangeClosed(1, 20)
          .boxed()
          .flatMap(i -> Stream.of(treated(i, 0, 40, false), control(i, 0, 10 + i, true)))
          .toList();

  @Test
  void aLookWithNoEventsSpendsNothingAndItsAlphaCarriesForward() {
    List<LookResult> looks =
        run(
            ONE_ARM_FAILS,
            "'information': {'calendar': {'start': 0, 'end': 10}}, 'statistics': [{'type':"
                + " 'log-rank'}], 'looks': [{'cutoff': -1}, {'cutoff': 9}, {'cutoff': 40}]");

    assertThat(looks.get(0).warnings()).contains("No member has entered.");
    LookResult empty = looks.get(1);
    assertThat(empty.alphaCumulative()).isZero();
    assertThat(empty.boundary()).isNull();
    assertThat(empty.combined()).isNull();
    assertThat(empty.statistics().get(0).z()).isNull();
    assertThat(empty.warnings()).anyMatch(warning -> warning.contains("carries forward"));
    assertThat(looks.get(2).alphaSpent()).isEqualTo(0.05);
    assertThat(looks.get(2).boundary()).isCloseTo(Z_975, within(1e-5));
  }

  @Test
  void eventsInOneArmOnlyAreTestedWithAWarning() {
    LookResult look = run(ONE_ARM_FAILS, "").get(0);

    assertThat(look.favours()).isEqualTo(Arm.TREATMENT);
    assertThat(look.warnings()).anyMatch(warning -> warning.contains("All events are in one arm"));
  }

  @Test
  void aWorkedCaseWithAnEventAtTimeZero() {
    // Time 0: 2 and 2 at risk, one control event, adds 1/2. Time 1: 2 and 1 at risk, one treated
    // event, adds -1/3. Influence of pair 1: 3/8 + (1/8 + 1/9 - 1/3) = 5/18; of pair 2:
    // (1/8 + 1/9) - (1/8 + 2/9) = -1/9.
    List<Member> members =
        List.of(
            control(1, 0, 0, true), treated(1, 0, 1, true),
            control(2, 0, 2, false), treated(2, 0, 2, false));

    LookResult look = run(members, "").get(0);

    StatisticResult logRank = look.statistics().get(0);
    assertThat(logRank.value()).isCloseTo(1.0 / 6, within(1e-15));
    assertThat(logRank.standardError()).isCloseTo(Math.hypot(5.0 / 18, 1.0 / 9), within(1e-15));
    assertThat(look.statistics().get(1).value()).isNull();
    assertThat(look.warnings()).anyMatch(warning -> warning.startsWith("PWKM is left out"));
    assertThat(look.boundary()).isCloseTo(Z_975, within(1e-5));
  }

  @Test
  void aCombinationKeepsItsOtherWeightsWhenAStatisticIsLeftOut() {
    LookResult look =
        run(
                ONE_ARM_FAILS,
                "'combination': [0.7, 0.3], 'statistics': [{'type': 'log-rank'},"
                    + " {'type': 'kaplan-meier', 'minAtRisk': 21}]")
            .get(0);

    assertThat(look.combined()).isEqualTo(0.7 * look.statistics().get(0).z());
    assertThat(look.boundary()).isCloseTo(0.7 * Z_975, within(1e-5));
  }

  @Test
  void aHorizonPastFollowUpStopsWhereTheDataDo() {
    LookResult look =
        run(ONE_ARM_FAILS, "'statistics': [{'type': 'kaplan-meier', 'horizon': 99}]").get(0);

    // The fifth largest control time is 26; the area is the sum of i / 20 for i from 1 to 15.
    assertThat(look.statistics().get(0).horizon()).isEqualTo(26);
    assertThat(look.statistics().get(0).value()).isCloseTo(6, within(1e-12));
    assertThat(look.warnings()).anyMatch(warning -> warning.contains("compared up to 26"));
  }

  @Test
  void theSameStatisticTwiceHasTheBoundaryOfOne() {
    LookResult look =
        run(ONE_ARM_FAILS, "'statistics': [{'type': 'log-rank'}, {'type': 'log-rank'}]").get(0);

    assertThat(look.boundary()).isCloseTo(Z_975, within(1e-5));
  }

  @Test
  void identicalMembersInEveryPairLeaveNothingToTest() {
    List<Member> twins =
        IntStream.rangeClosed(1, 30)
            .boxed()
            .flatMap(i -> Stream.of(treated(i, 0, i / 7.0, true), control(i, 0, i / 7.0, true)))
            .toList();

    LookResult look = run(twins, "").get(0);

    assertThat(look.combined()).isNull();
    assertThat(look.boundary()).isNull();
  }

  @Test
  void aLookWithNoNewInformationHasNoBoundary() {
    List<LookResult> looks =
        run(
            ONE_ARM_FAILS,
            "'information': {'events': 40}, 'looks': [{'cutoff': 31}, {'cutoff': 35},"
                + " {'cutoff': 40}]");

    assertThat(looks.get(1).alphaSpent()).isZero();
    assertThat(looks.get(1).boundary()).isNull();
    assertThat(looks.get(1).crossed()).isFalse();
    assertThat(looks.get(2).alphaCumulative()).isEqualTo(0.05);
    // All three looks see the same events, so the last boundary is that of a single look.
    assertThat(looks.get(2).boundary())
        .isCloseTo(run(ONE_ARM_FAILS, "").get(0).boundary(), within(0.003));
  }

  @Test
  void moreEventsThanPlannedMakeALookFinal() {
    List<LookResult> looks =
        run(
            ONE_ARM_FAILS,
            "'information': {'events': 8}, 'looks': [{'cutoff': 20}, {'cutoff': 30}]");

    assertThat(looks.get(0).informationFraction()).isEqualTo(1);
    assertThat(looks.get(0).finalLook()).isTrue();
    assertThat(looks.get(0).alphaSpent()).isEqualTo(0.05);
    assertThat(looks.get(0).warnings()).anyMatch(warning -> warning.contains("10 against 8"));
    assertThat(looks.get(1).boundary()).isNull();
  }

  @Test
  void unequalAllocationWithFewEventsIsWarnedOf() {
    List<Member> sets = new ArrayList<>(ONE_ARM_FAILS);
    for (int i = 1; i <= 20; i++) {
      sets.add(SmallTrials.member(i, "second", Arm.CONTROL, 0, 35, false));
    }

    assertThat(run(sets, "").get(0).warnings()).anyMatch(warning -> warning.contains("1.5 times"));
    assertThatThrownBy(() -> run(sets, "'covariance': 'andrei-murray'"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most one member an arm");
  }

  @Test
  void tinyTrialsNeverGiveANaNOrAnInfinity() {
    int repaired = 0;
    for (int seed = 0; seed < 60; seed++) {
      String protocol =
          "'covariance': '%s', 'information': {'events': 12}, 'statistics': [{'type': 'log-rank'},"
              + " {'type': 'kaplan-meier', 'minAtRisk': 1}],"
              + " 'looks': [{'cutoff': 6}, {'cutoff': 12}, {'cutoff': 30}]";
      FileAnalysis analysis =
          analyze(
              SmallTrials.random(seed, 1 + seed % 7, false),
              protocol.replace("%s", seed % 2 == 0 ? "influence" : "andrei-murray"));

      String json = Json.write(analysis);
      assertThat(json).as("seed " + seed).doesNotContain("NaN", "Infinity");
      repaired += json.contains("negative eigenvalues") ? 1 : 0;
    }
    assertThat(repaired).as("trials whose matrix needed repair").isPositive();
  }

  private static List<LookResult> run(List<Member> members, String fields) {
    return analyze(members, fields).looks().stream().map(LookFindings::result).toList();
  }

  private static FileAnalysis analyze(List<Member> members, String fields) {
    return FileAnalysis.run(Fixtures.protocol(fields), Dataset.of(members));
  }
}

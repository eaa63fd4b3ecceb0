package org.pemax.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.testing.SmallTrials.control;
import static org.pemax.testing.SmallTrials.treated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.engine.LookResult;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.Design;
import org.pemax.simulation.SimulatedTrial;
import org.pemax.simulation.TrialGenerator;
import org.pemax.simulation.conditional.ConditionalPower;
import org.pemax.stats.Normal;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.testing.SmallTrials;

class ConditionalPowerTest {
  private static final Dataset SMALL = Dataset.of(SmallTrials.random(3, 25, false));
  private static final Protocol PLANNED =
      Protocol.parse(
          """
          {"looks": [{"cutoff": 6}, {"cutoff": 9}, {"events": 30}],
           "design": {"pairs": 25, "accrual": {"duration": 12},
                      "hazards": {"control": [0.15], "treatment": [0.05]},
                      "dependence": {"model": "clayton", "tau": 0.3}}}
          """);

  /** With independent members and one log-rank statistic, the score is nearly a Brownian motion. */
  @Test
  void agreesWithTheNormalFormula() {
    Protocol protocol =
        Protocol.parse(
            """
            {"statistics": [{"type": "log-rank"}], "looks": [{"events": 150}, {"events": 300}],
             "design": {"pairs": 300, "accrual": {"duration": 1},
                        "hazards": {"control": [1], "treatment": [0.8]}}}
            """);
    Random random = new Random(2);
    List<Member> members = new ArrayList<>();
    for (int pair = 0; pair < 300; pair++) {
      double entry = random.nextDouble();
      members.add(treated(pair, entry, random.nextExponential() / 0.8, true));
      members.add(control(pair, entry, random.nextExponential(), true));
    }
    LookFindings first = FileAnalysis.run(protocol, Dataset.of(members)).looks().get(0);
    double z = first.result().statistics().get(0).z();
    ConditionalPower power = first.guidance().conditionalPower();
    assertNormal(power.design(), z, 0.8);
    assertNormal(power.trend(), z, first.effects().hazardRatio().estimate());
    assertNormal(power.noEffect(), z, 1);
  }

  @Test
  void aDependenceThatTheDataContradictGivesWayToTheFittedOne() {
    String plan =
        """
        {"looks": [{"events": 150}, {"events": 250}],
         "design": {"pairs": 200, "accrual": {"duration": 1},
                    "hazards": {"control": [1], "treatment": [0.85]},
                    "dependence": {"model": "clayton", "tau": %s}}}
        """;
    Protocol right = Protocol.parse(plan.formatted(0.6));
    SimulatedTrial trial = new TrialGenerator(new Design(right, right.design()), 1).trial(0);
    Snapshot first = trial.snapshot(trial.stages().get(0).cutoff());
    ConditionalPower planned =
        new LookSequence().run(right, first, false).guidance().conditionalPower();
    ConditionalPower fitted =
        new LookSequence()
            .run(Protocol.parse(plan.formatted(0)), first, false)
            .guidance()
            .conditionalPower();
    assertThat(planned.assumptions()).noneMatch(sentence -> sentence.contains("contradict"));
    assertThat(fitted.assumptions()).anyMatch(sentence -> sentence.contains("contradict"));
    assertThat(fitted.design().probability())
        .isCloseTo(planned.design().probability(), within(0.1));
  }

  private static void assertNormal(ConditionalPower.Chance chance, double z, double hazardRatio) {
    double boundary = 1.9686; // rpact's asOF at half and all of the information
    double drift = -Math.log(hazardRatio) * Math.sqrt(150 / 4.0);
    assertThat(chance.probability())
        .isCloseTo(
            Normal.upperTail(boundary * Math.sqrt(2) - z - drift),
            within(4 * chance.standardError()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"influence", "andrei-murray"})
  void aReplayFromSnapshotsOnOneThreadGivesTheSameBits(String covariance) throws Exception {
    Protocol protocol = PLANNED.with("covariance", covariance);
    List<LookFindings> looks = FileAnalysis.run(protocol, SMALL).looks();
    assertThat(looks.get(1).guidance().conditionalPower().design().probability())
        .isStrictlyBetween(0.0, 1.0);
    LookSequence replay = new LookSequence();
    replay.recall(protocol, looks.get(0).result(), seenAt(6));
    ForkJoinPool pool = new ForkJoinPool(1);
    try {
      LookFindings again = pool.submit(() -> replay.run(protocol, seenAt(9), false)).get();
      assertThat(again.guidance()).isEqualTo(looks.get(1).guidance());
      assertThat(Json.read(Json.write(again.guidance()), Guidance.class))
          .isEqualTo(again.guidance());
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aFutilityRuleMovesNoBoundary() {
    Protocol strict = PLANNED.with("futility", Map.of("below", 0.99, "fromFraction", 0.25));
    List<LookFindings> with = FileAnalysis.run(strict, SMALL).looks();
    assertThat(with)
        .extracting(look -> look.guidance().futilityMet())
        .containsExactly(null, true, null);
    assertThat(with.get(1).guidance().notes()).anyMatch(note -> note.contains("not binding"));
    List<LookResult> without =
        FileAnalysis.run(PLANNED.with("design", null), SMALL).looks().stream()
            .map(LookFindings::result)
            .toList();
    assertThat(with).extracting(LookFindings::result).isEqualTo(without);
  }

  @Test
  void aFutilityRuleReadsTheEffectThatItNames() {
    ConditionalPower.Chance high = new ConditionalPower.Chance(0.21, 0.01);
    ConditionalPower.Chance low = new ConditionalPower.Chance(0.05, 0.01);
    ConditionalPower power = new ConditionalPower(high, low, low, 2000, List.of());
    List<String> notes = new ArrayList<>();
    assertThat(check(Map.of("below", 0.2, "under", "trend"), notes).met(0.5, power)).isTrue();
    assertThat(notes).hasSize(1);
    assertThat(check(Map.of("below", 0.2), notes).met(0.5, power)).isFalse();
    assertThat(notes).last().asString().contains("within two Monte Carlo errors");
    assertThat(check(Map.of("below", 0.2), notes).met(0.5, null)).isNull();
  }

  @Test
  void aFutilityRuleNeedsADesignAndAThreshold() {
    assertThatThrownBy(() -> Protocol.parse("{\"futility\": {\"below\": 0.2}}"))
        .hasMessageContaining("needs a design");
    assertThatThrownBy(() -> PLANNED.with("futility", Map.of("below", 20)))
        .hasMessageContaining("above 0 and below 1");
  }

  @Test
  void saysWhyItIsMissing() {
    assertMissing(PLANNED.with("design", null), "needs a \"design\"");
    assertMissing(PLANNED.with("design", PLANNED.design().withPairs(500_000)), "work allowed");
    assertMissing(
        PLANNED.with("statistics", List.of(stratifiedBy("site"), Map.of("type", "kaplan-meier"))),
        "strata or covariates");
  }

  @Test
  void aLookBeforeAnyEntryHasThePowerOfTheDesign() {
    LookFindings look = new LookSequence().run(PLANNED, seenAt(-1), false);
    ConditionalPower power = look.guidance().conditionalPower();
    assertThat(power.trend()).isNull();
    assertThat(power.design().probability()).isGreaterThan(0.5);
    assertThat(power.noEffect().probability())
        .isCloseTo(0.025, within(4 * Math.sqrt(0.025 * 0.975 / power.replicates())));
  }

  @Test
  void anEventCountOutOfReachEndsAtTheLastEvent() {
    Protocol distant =
        PLANNED
            .with("looks", List.of(Map.of("cutoff", 6), Map.of("events", 999)))
            .with("information", null);
    LookFindings look = new LookSequence().run(distant, seenAt(6), false);
    assertThat(look.guidance().conditionalPower().design().probability()).isGreaterThan(0.5);
  }

  @Test
  void cautionsWhenFollowUpLagsTheCutOff() {
    Snapshot lagging = FileAnalysis.snapshot(PLANNED, seenAt(6).data(), CalendarTime.of(6.5));
    assertThat(assumptions(lagging)).anyMatch(sentence -> sentence.startsWith("Caution: most"));
    assertThat(assumptions(seenAt(6))).noneMatch(sentence -> sentence.startsWith("Caution: most"));
  }

  private static List<String> assumptions(Snapshot snapshot) {
    return new LookSequence()
        .run(PLANNED, snapshot, false)
        .guidance()
        .conditionalPower()
        .assumptions();
  }

  @Test
  void pairsAsStrataNeedNoColumn() {
    Protocol protocol = PLANNED.with("statistics", List.of(stratifiedBy("pair")));
    LookFindings look = new LookSequence().run(protocol, seenAt(6), false);
    assertThat(look.guidance().conditionalPower().design().probability()).isPositive();
  }

  private static Map<String, Object> stratifiedBy(String column) {
    return Map.of("type", "log-rank", "strata", List.of(column));
  }

  private static FutilityCheck check(Map<String, Object> rule, List<String> notes) {
    return new FutilityCheck(PLANNED.with("futility", rule).futility(), notes);
  }

  private static void assertMissing(Protocol protocol, String reason) {
    LookFindings look = new LookSequence().run(protocol, seenAt(9), false);
    assertThat(look.result().boundary()).isNotNull();
    assertThat(look.guidance().conditionalPower()).isNull();
    assertThat(look.guidance().notes()).anyMatch(note -> note.contains(reason));
  }

  /** A snapshot of data that hold nothing beyond the cut-off. */
  private static Snapshot seenAt(double time) {
    CalendarTime cutoff = CalendarTime.of(time);
    Dataset seen = Dataset.of(FileAnalysis.snapshot(PLANNED, SMALL, cutoff).members().toList());
    return FileAnalysis.snapshot(PLANNED, seen, cutoff);
  }
}

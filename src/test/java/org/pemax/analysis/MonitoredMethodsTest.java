package org.pemax.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.engine.LookResult;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.method.SupportiveResult;
import org.pemax.testing.Fixtures;
import org.pemax.testing.SmallTrials;

/** Strata, covariates, fixed-time, effects and supportive analyses inside a trial's looks. */
class MonitoredMethodsTest {
  private static final Dataset DRS = Fixtures.dataset("drs.csv");
  private static final String ADJUSTED = "{'type': 'log-rank', 'covariates': ['age', 'risk']}";

  /** The values are those of reference/supportive.json. */
  @Test
  void allShareOneBoundary() {
    Protocol protocol =
        Fixtures.protocol(
            """
            'looks': [{'events': 50}, {'cutoff': '1990-01-01'}], 'information': {'events': 155},
            'statistics': [%s, {'type': 'log-rank', 'strata': ['laser']},
              {'type': 'fixed-time', 'time': 1440, 'strata': ['diabetes']},
              {'type': 'kaplan-meier', 'horizon': 1800}]"""
                .formatted(ADJUSTED));
    List<LookFindings> looks = FileAnalysis.run(protocol, DRS).looks();
    LookResult last = looks.get(1).result();

    assertThat(looks.get(0).result().warnings())
        .anyMatch(text -> text.contains("is left out of this look: time 1440 lies beyond"));
    assertThat(last.statistics().get(0).z()).isCloseTo(5.0943426437, within(1e-8));
    assertThat(last.statistics().get(1).z()).isCloseTo(5.1411089903, within(1e-8));
    assertThat(last.statistics().get(2).z()).isCloseTo(5.0921784905, within(1e-8));
    // Between the quantile of one statistic and Bonferroni's for four.
    assertThat(last.boundary()).isBetween(1.96, 2.5);
    assertThat(looks.get(1).effects().yearsOfLifeSaved().standardError())
        .isCloseTo(57.7861882892, within(1e-7));
    assertThat(looks.get(1).effects().hazardRatio().estimate())
        .isCloseTo(0.46015857763, within(1e-9));
    assertThat(Protocol.parse(Json.write(protocol))).isEqualTo(protocol);
  }

  @Test
  void aMissingCovariateLeavesItsStatisticOutAndDropsNoRow() {
    List<Member> members = new ArrayList<>(DRS.members());
    Member first = members.get(0);
    members.set(
        0,
        new Member(
            first.pair(),
            first.member(),
            first.arm(),
            first.entry(),
            first.time(),
            first.event(),
            Map.of()));
    Protocol protocol = Fixtures.protocol("'statistics': [" + ADJUSTED + ", {'type': 'log-rank'}]");
    LookResult look = FileAnalysis.run(protocol, Dataset.of(members)).looks().get(0).result();

    assertThat(look.members()).isEqualTo(394);
    assertThat(look.statistics().get(0).z()).isNull();
    assertThat(look.warnings()).singleElement().asString().contains("\"age\" is missing for 1");
    assertThat(look.boundary()).isCloseTo(1.95996, within(0.003));
  }

  @Test
  void aFixedTimeTestOnSmallStrataIsLeftOut() {
    Protocol protocol =
        Fixtures.protocol(
            "'statistics': [{'type': 'fixed-time', 'time': 500, 'strata': ['laser', 'risk']}]");
    LookResult look = FileAnalysis.run(protocol, DRS).looks().get(0).result();

    assertThat(look.boundary()).isNull();
    assertThat(look.warnings()).anyMatch(text -> text.contains("under 30 members"));
  }

  @Test
  void whatHoldsForOneLookOnlyCannotBeMonitored() {
    Map.of(
            "'statistics': [{'type': 'log-rank', 'covariates': ['age'], 'projection': 'none'}]",
            "Only the information projection",
            "'statistics': [{'type': 'fixed-time', 'time': 1, 'variance': 'su'}]",
            "Only the influence variance",
            "'covariance': 'andrei-murray', 'statistics': [" + ADJUSTED + "]",
            "andrei-murray",
            "'covariance': 'andrei-murray', 'statistics': [{'type': 'fixed-time', 'time': 1}]",
            "andrei-murray",
            "'statistics': [{'type': 'kaplan-meier', 'strata': ['laser']}]",
            "unknown field \"strata\"",
            "'supportive': [{'method': 'trend'}]",
            "protocol.supportive[0] needs the field \"groups\"")
        .forEach(
            (fields, cause) ->
                assertThatThrownBy(() -> Fixtures.protocol(fields)).hasMessageContaining(cause));
  }

  @Test
  void aLookStoresEachSupportiveResultOrItsFailure() {
    Protocol protocol =
        Fixtures.protocol(
            """
            'supportive': [{'method': 'fixed-time', 'time': 9000}, {'method': 'modified-score'},
              {'method': 'trend', 'groups': 'laser', 'scores': {'xenon': 1, 'argon': 0}},
              {'method': 'pseudo-value', 'time': 900, 'covariates': ['age']}]""");
    LookFindings look = FileAnalysis.run(protocol, DRS).looks().get(0);
    List<SupportiveResult> supportive = look.supportive();

    assertThat(look.result().crossed()).isTrue();
    assertThat(supportive.get(0).failure()).contains("beyond the follow-up");
    assertThat(supportive.subList(1, 4)).allMatch(one -> one.result() != null);
    assertThat(supportive.get(1).result().stratumEffects().units()).isNull();
    assertThat(Json.read(Json.write(look), LookFindings.class)).isEqualTo(look);
    assertThat(Protocol.parse(Json.write(protocol))).isEqualTo(protocol);
  }

  @Test
  void anEffectThatCannotBeEstimatedIsNullWithItsReason() {
    Dataset data =
        Dataset.of(
            List.of(SmallTrials.control(1, 0, 1, true), SmallTrials.treated(1, 0, 2, false)));
    LookFindings look = FileAnalysis.run(Protocol.defaults(), data).looks().get(0);

    assertThat(look.effects().hazardRatio()).isNull();
    assertThat(look.effects().yearsOfLifeSaved()).isNull();
    assertThat(look.effects().notes()).hasSize(2).anyMatch(note -> note.contains("no event"));
  }
}

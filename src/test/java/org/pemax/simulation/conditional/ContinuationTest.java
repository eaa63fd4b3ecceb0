package org.pemax.simulation.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pemax.testing.SmallTrials.control;
import static org.pemax.testing.SmallTrials.treated;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;

class ContinuationTest {
  private static final int UNITS = 20_000;

  /** Four standard errors of a share among that many. */
  private static final double SHARE = 4 * 0.5 / Math.sqrt(UNITS);

  /** From the Clayton survival function, or its derivative in the partner's time; theta is 2. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMembersFutureDependsOnItsPartner(boolean partnerFailed) {
    List<Member> members = new ArrayList<>();
    for (int pair = 0; pair < UNITS; pair++) {
      members.addAll(List.of(treated(pair, 0, 9, true), control(pair, 0, 0.2, partnerFailed)));
    }
    List<Member> drawn =
        draw(members, 1, 1, "\"dependence\": {\"model\": \"clayton\", \"tau\": 0.5}");
    double partner = Math.exp(2 * 0.2) - 1;
    double ratio = (partner + Math.exp(2 * 0.5 * 2)) / (partner + Math.exp(2 * 0.5));
    assertThat(share(drawn, Arm.TREATMENT, member -> member.time() > 2))
        .isCloseTo(Math.pow(ratio, partnerFailed ? -1.5 : -0.5), within(SHARE));
    assertThat(share(drawn, Arm.TREATMENT, member -> member.time() > 1)).isOne();
    assertThat(share(drawn, Arm.CONTROL, one -> one.time() == 0.2 && one.event() == partnerFailed))
        .isOne();
  }

  @Test
  void newUnitsEnterAtThePlannedRateWithTheDesignsLossAndAbsence() {
    List<Member> drawn =
        draw(
            List.of(treated(1, 0, 0.5, true)),
            1,
            UNITS + 1,
            "\"loss\": 1, \"missing\": 0.1, \"controls\": 2");
    List<Member> added = drawn.subList(1, drawn.size());
    assertThat(added.size() / (3.0 * UNITS)).isCloseTo(0.9, within(SHARE));
    assertThat(added).allMatch(member -> member.entry().value() > 1 && member.entry().value() < 5);
    assertThat(share(added, Arm.TREATMENT, member -> member.entry().value() < 2))
        .isCloseTo(0.25, within(SHARE));
    // Of two exponential times, each comes first in proportion to its rate.
    assertThat(share(added, Arm.TREATMENT, Member::event)).isCloseTo(1 / 3.0, within(SHARE));
    assertThat(share(added, Arm.CONTROL, Member::event)).isCloseTo(0.5, within(SHARE));
  }

  @Test
  void overdueAccrualGoesOnOnlyWhileUnitsStillEnter() {
    Member first = treated(1, 0, 0.5, true);
    assertThat(draw(List.of(first, treated(2, 4.9, 0, true)), 5, 10, "\"loss\": 0")).hasSize(18);
    assertThat(draw(List.of(first, treated(2, 4.5, 0, true)), 5, 10, "\"loss\": 0")).hasSize(2);
  }

  @Test
  void aMemberSeenAtItsLastVisitIsStillFollowed() {
    List<Member> members = new ArrayList<>();
    for (int pair = 0; pair < UNITS; pair++) {
      members.addAll(List.of(treated(pair, 0, 1, false), control(pair, 0, 2, false)));
    }
    List<Member> drawn = draw(members, 2.7, 1, "\"visitEvery\": 1");
    assertThat(share(drawn, Arm.TREATMENT, one -> one.time() == 1 && !one.event())).isOne();
    assertThat(share(drawn, Arm.CONTROL, one -> one.time() == 3 && one.event()))
        .isCloseTo(1 - Math.exp(-1), within(SHARE));
  }

  @Test
  void moranDependenceHasTheStatedTau() {
    Random random = new Random(1);
    double[][] times = new double[2][UNITS];
    for (int i = 0; i < 2 * UNITS; i++) {
      double one = random.nextGaussian();
      double other = 0.8 * one + 0.6 * random.nextGaussian();
      times[0][i / 2] += one * one;
      times[1][i / 2] += other * other;
    }
    assertThat(new KendallsCorrelation().correlation(times[0], times[1]))
        .isCloseTo(new Dependence(Dependence.Model.MORAN, 0.64).kendallTau(), within(SHARE));
  }

  private static double share(List<Member> members, Arm arm, Predicate<Member> holds) {
    return members.stream()
        .filter(member -> member.arm() == arm)
        .mapToInt(member -> holds.test(member) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** The hazard is 0.5 under treatment and 1 under control; accrual is planned to take 4. */
  private static List<Member> draw(List<Member> members, double cutoff, int pairs, String more) {
    Protocol protocol =
        Protocol.parse(
            """
            {"design": {"pairs": %s, "accrual": {"duration": 4},
                        "hazards": {"control": [1], "treatment": [0.5]}, %s}}
            """
                .formatted(pairs, more));
    Scenario design = protocol.design();
    Snapshot snapshot = Snapshot.cut(Dataset.of(members), CalendarTime.of(cutoff), TimeScale.DAYS);
    TrialSoFar trial =
        new TrialSoFar(
            snapshot, TimeScale.DAYS, Objects.requireNonNullElse(design.visitEvery(), 0.0));
    return new Continuation(protocol, design, trial, RemainingAccrual.of(design, trial))
        .draw(new SplitMix64(1L))
        .members();
  }
}

package org.pemax.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.simulation.SimulatedTrial.Stage;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;
import org.pemax.testing.Simulations;

/** Expected values are those of the distributions; shares are held to four standard errors. */
class TrialGeneratorTest {
  private static final int PAIRS = 20_000;
  private static final ObjectNode BASE =
      Simulations.json(
              """
              'protocol': {'timeUnit': 'years', 'looks': [{'cutoff': 1000}]},
              'accrual': {'duration': 0}, 'hazards': {'control': [1], 'treatment': [1]}
              """)
          .put("pairs", PAIRS);

  @Test
  void eachArmFollowsItsPiecewiseHazard() {
    List<Member> members =
        members(
            "'hazards': {'changePoints': [1, 2], 'control': [0.5, 0, 2], 'treatment': [0, 1, 0]},"
                + " 'dependence': {'model': 'moran', 'correlation': 0.5}");
    assertShare(Math.exp(-0.25), arm(members, Arm.CONTROL), one -> one.time() > 0.5);
    assertShare(0, arm(members, Arm.CONTROL), one -> one.time() > 1 && one.time() < 2);
    assertShare(Math.exp(-1.5), arm(members, Arm.CONTROL), one -> one.time() > 2.5);
    assertShare(1, arm(members, Arm.TREATMENT), one -> one.time() > 1);
    assertShare(Math.exp(-1), arm(members, Arm.TREATMENT), one -> !one.event());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.9})
  void moranPairsHaveTheirCorrelation(double correlation) {
    List<Member> members =
        members("'dependence': {'model': 'moran', 'correlation': " + correlation + "}");
    assertEquals(
        correlation,
        new PearsonsCorrelation().correlation(times(members, 0, 2), times(members, 1, 2)),
        0.035);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 0.99})
  void claytonSetsHaveTheirTauAndExponentialMargins(double tau) {
    List<Member> members =
        members("'controls': 3, 'dependence': {'model': 'clayton', 'tau': " + tau + "}");
    assertEquals(3 * PAIRS, arm(members, Arm.CONTROL).size());
    for (int place = 1; place < 4; place++) {
      double[] times = times(members, place, 4);
      assertEquals(tau, new KendallsCorrelation().correlation(times(members, 0, 4), times), 0.02);
      assertShare(Math.exp(-1), IntStream.range(0, PAIRS).boxed().toList(), i -> times[i] > 1);
    }
  }

  @Test
  void claytonPairsHaveTheirJointSurvival() {
    List<Member> members = members("'dependence': {'model': 'clayton', 'tau': 0.5}");
    // Theta is 2, so S(s, t) = (exp(2 s) + exp(2 t) - 1)^(-1/2).
    assertShare(
        1 / Math.sqrt(Math.exp(1) + Math.exp(3) - 1),
        IntStream.range(0, PAIRS).boxed().toList(),
        i -> members.get(2 * i).time() > 0.5 && members.get(2 * i + 1).time() > 1.5);
  }

  @Test
  void lossCompetesWithTheEventInItsOwnArm() {
    List<Member> members = members("'loss': {'control': 1, 'treatment': 3}");
    assertShare(0.5, arm(members, Arm.CONTROL), Member::event);
    assertShare(0.25, arm(members, Arm.TREATMENT), Member::event);
  }

  @Test
  void eventsAreRoundedUpToAVisitBeforeCensoring() {
    List<Member> members = members("'visitEvery': 0.5, 'loss': 1");
    assertShare(0, members, one -> one.event() && one.time() % 0.5 != 0);
    assertShare(
        (1 - Math.exp(-0.5)) * Math.exp(-0.5), members, one -> one.event() && one.time() == 0.5);
  }

  @Test
  void pairsEnterUniformlyAndMembersMayBeAbsent() {
    SimulatedTrial trial =
        trial("'protocol': {'looks': [{'cutoff': 1}]}, 'accrual': {'duration': 4}, 'missing': 0.2");
    Stage stage = trial.stages().get(0);
    assertEquals(PAIRS * 0.25 * (1 - 0.2 * 0.2), stage.pairs(), 250);
    assertEquals(stage.pairs(), trial.snapshot(stage.cutoff()).pairsEntered());
    assertEquals(2 * PAIRS * 0.8, trial.snapshot(CalendarTime.of(4)).size(), 320);
  }

  @Test
  void anUnreportedEventLeavesItsMemberCensoredAtTheVisitBefore() {
    List<Member> members =
        trial("'visitEvery': 1, 'reportingDelay': 2")
            .snapshot(CalendarTime.of(1.5))
            .members()
            .toList();
    double byFirstVisit = 1 - Math.exp(-1);
    assertShare(byFirstVisit * (1 - Math.exp(-0.25)), members, Member::event);
    assertShare(byFirstVisit * Math.exp(-0.25), members, one -> !one.event() && one.time() == 0);
    assertShare(1 - byFirstVisit, members, one -> one.time() == 1.5);
  }

  @Test
  void anEventCountLookWaitsForTheReports() {
    SimulatedTrial trial = trial("'protocol': {'looks': [{'events': 500}]}, 'reportingDelay': 1");
    Stage stage = trial.stages().get(0);
    assertEquals(500, stage.events());
    assertEquals(500, trial.snapshot(stage.cutoff()).table().totalEvents());
  }

  @Test
  void aDatedProtocolGetsEntriesOnWholeDays() {
    SimulatedTrial trial =
        trial(
            "'protocol': {'looks': [{'cutoff': '2021-01-01'}]},"
                + " 'accrual': {'duration': 2, 'start': '2020-01-01'}");
    Stage stage = trial.stages().get(0);
    assertEquals(366 / 365.25, stage.time(), 1e-12);
    assertEquals(PAIRS * 367 / 730.5, stage.pairs(), 290);
    assertEquals(stage.events(), trial.snapshot(stage.cutoff()).table().totalEvents());
    assertTrue(
        trial
            .snapshot(stage.cutoff())
            .members()
            .allMatch(one -> !one.entry().date().isBefore(LocalDate.of(2020, 1, 1))));
  }

  private static SimulatedTrial trial(String changes) {
    return new TrialGenerator(Simulations.request(Simulations.with(BASE, changes)).design(), 7)
        .trial(0);
  }

  private static List<Member> members(String changes) {
    return trial(changes).snapshot(CalendarTime.of(1000)).members().toList();
  }

  private static List<Member> arm(List<Member> members, Arm arm) {
    return members.stream().filter(one -> one.arm() == arm).toList();
  }

  private static double[] times(List<Member> members, int place, int unitSize) {
    return IntStream.range(0, PAIRS)
        .mapToDouble(unit -> members.get(unit * unitSize + place).time())
        .toArray();
  }

  private static <T> void assertShare(double expected, List<T> items, Predicate<T> holds) {
    double share = (double) items.stream().filter(holds).count() / items.size();
    assertEquals(expected, share, 4 * Math.sqrt(expected * (1 - expected) / items.size()));
  }
}

package org.pemax.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pemax.engine.LookEngine;
import org.pemax.protocol.Protocol;
import org.pemax.report.summary.ArmNames;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.testing.SmallTrials;

class CodedReportTest {
  /** Only its first look is reached, and does not cross, so it has conditional power. */
  static final String FORECAST =
      """
      {"information": {"events": 200}, "looks": [{"events": 30}, {"events": 200}],
       "futility": {"below": 0.1}, "supportive": [{"method": "hazard-ratio"}],
       "design": {"pairs": 200, "accrual": {"duration": 1000, "start": "1972-04-01"},
                  "hazards": {"control": [0.0005], "treatment": [0.0003]}}}
      """;

  private static final String CROSSING = "{\"supportive\": [{\"method\": \"hazard-ratio\"}]}";

  /** Whichever arm is the treatment, the same members as Arm A give the same report. */
  @Test
  void nothingTellsWhichArmIsTheTreatment() {
    for (String protocol : List.of(CROSSING, FORECAST)) {
      String one = coded(SampleTrial.of(protocol, SampleTrial.drs()), Arm.TREATMENT);
      String other =
          coded(SampleTrial.of(protocol, SampleTrial.swapped(SampleTrial.drs())), Arm.CONTROL);
      assertThat(other)
          .isEqualTo(one)
          .contains("Arm A", "Arm B")
          .doesNotContainIgnoringCase("treatment", "control");
    }
  }

  @Test
  void eitherArmCanBeAAndTheSeedAloneDoesNotTellWhich() {
    Protocol protocol = Protocol.parse("{\"boundaryMethod\": \"plain\", \"draws\": 100}");
    long treated =
        IntStream.range(0, 200)
            .mapToObj(trial -> Snapshot.all(Dataset.of(SmallTrials.random(trial, 20, false))))
            .map(
                snapshot ->
                    ArmNames.armA(LookEngine.run(protocol, List.of(), snapshot, true).result()))
            .filter(Arm.TREATMENT::equals)
            .count();
    // A fair coin's mean, within four of its standard errors.
    assertThat(treated).isBetween(72L, 128L);
  }

  @Test
  void aOneSidedTrialCannotBeCoded() {
    SampleTrial trial = SampleTrial.of("{\"sides\": 1}", SampleTrial.drs());
    assertThatThrownBy(
            () -> ArmNames.coded(trial.protocol(), trial.analysis().looks().get(0).result()))
        .hasMessageContaining("gives the code away");
  }

  private static String coded(SampleTrial trial, Arm armA) {
    return ClosedReport.of("t", trial.last(new ArmNames(armA, "Arm A", "Arm B", true)), List.of())
        .html();
  }
}

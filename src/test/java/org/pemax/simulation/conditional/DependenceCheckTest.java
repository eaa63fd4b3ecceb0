package org.pemax.simulation.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.Design;
import org.pemax.simulation.TrialGenerator;
import org.pemax.stats.data.CalendarTime;

class DependenceCheckTest {
  @ParameterizedTest
  @CsvSource({"0, 0.5", "0.5, 0", "0.7, 0.3"})
  void findsAWrongTauAndSeldomDoubtsTheRightOne(double tau, double wrong) {
    Protocol protocol =
        Protocol.parse(
            """
            {"design": {"pairs": 300, "accrual": {"duration": 1},
                        "hazards": {"control": [1], "treatment": [0.6]},
                        "dependence": {"model": "clayton", "tau": %s}}}
            """
                .formatted(tau));
    TrialGenerator generator = new TrialGenerator(new Design(protocol, protocol.design()), 1);
    int doubts = 0;
    for (int n = 0; n < 40; n++) {
      DependenceCheck check =
          new DependenceCheck(generator.trial(n).snapshot(CalendarTime.of(1.5)));
      assertThat(check.against(wrong).orElseThrow()).isCloseTo(tau, within(0.21));
      doubts += check.against(tau).isPresent() ? 1 : 0;
    }
    assertThat(doubts).isLessThanOrEqualTo(2);
  }
}

package org.pemax.trial.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pemax.protocol.Protocol;

class AlphaPreviewTest {
  @Test
  void aLookWhoseFractionIsUnknownIsSpacedEvenlyAndMarked() {
    Protocol protocol =
        Protocol.parse(
            """
            {"spending": {"function": "pocock"}, "information": {"events": 100},
             "looks": [{"events": 20}, {"after": "P6M"}, {"events": 60}, {"after": "P1Y"}]}
            """);

    List<AlphaPreview.Row> looks = AlphaPreview.of(protocol).looks();

    assertThat(looks)
        .extracting(AlphaPreview.Row::assumed)
        .containsExactly(false, true, false, true);
    assertThat(looks.get(1).informationFraction()).isCloseTo(0.4, within(1e-15));
    // Lan and DeMets's Pocock-type function: alpha ln(1 + (e - 1) t).
    assertThat(looks.get(1).alphaCumulative())
        .isCloseTo(0.05 * Math.log(1 + (Math.E - 1) * 0.4), within(1e-15));
    assertThat(looks.get(3).alphaCumulative()).isEqualTo(0.05);
  }

  @Test
  void calendarInformationFollowsFromTheCutoffs() {
    Protocol protocol =
        Protocol.parse(
            """
            {"information": {"calendar": {"start": 0, "end": 4}},
             "looks": [{"cutoff": 1}, {"after": 2}, {"cutoff": 4}]}
            """);

    assertThat(AlphaPreview.of(protocol).looks())
        .extracting(AlphaPreview.Row::informationFraction)
        .containsExactly(0.25, 0.75, 1.0);
  }
}

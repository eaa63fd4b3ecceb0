package org.pemax.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;

class ProtocolFormTest {
  /** Every kind of setting, with values that a one-line or comma-separated field would spoil. */
  static final String AWKWARD =
      """
      {"arms": {"treatment": " laser\\n", "control": "007", "ignore": ["low, daily"]},
       "timeUnit": "weeks", "countEntryDay": true, "endpoint": "1e3", "sheet": "Données",
       "columns": {"time": "os", "treatmentTime": "t1"}, "dateOrder": "day-first",
       "eventCodes": {"event": [2, 3], "censored": 1}, "decimalMark": "comma",
       "alpha": 0.012345678901234567, "sides": 1, "seed": 9007199254740991, "draws": 50000,
       "spending": {"function": "hwang-shih-decani", "basis": "overall", "parameter": -4},
       "information": {"calendar": {"start": "2020-01-01", "end": "2024-01-01"}},
       "statistics": [
         {"type": "log-rank", "weight": "fleming-harrington", "rho": 1, "strata": ["a,b"]},
         {"type": "log-rank", "covariates": ["age", "risk"], "horizon": 9},
         {"type": "kaplan-meier", "weight": "pepe-fleming", "minAtRisk": 9},
         {"type": "fixed-time", "time": 1e-5, "transform": "logit", "strata": ["site"]}],
       "combination": [1, 2, 3, 4], "paired": false, "skewCorrection": true,
       "boundaryMethod": "plain", "schedule": "manual",
       "looks": [{"cutoff": "2021-01-01", "unplanned": true},
                 {"events": 9, "after": "P6M", "notBefore": "2021-06-01", "notAfter": "2022-01-01"},
                 {"after": 26.5}]}
      """;

  private final Form defaults = ProtocolForm.of(Protocol.defaults());

  @Test
  void aProtocolComesBackUnchanged() throws IOException {
    try (InputStream demo = getClass().getResourceAsStream("/demo/protocol.json")) {
      Protocol designed =
          Protocol.parse(new String(demo.readAllBytes(), StandardCharsets.UTF_8))
              .with("futility", Map.of("below", 0.1, "under", "trend"));
      for (Protocol protocol : List.of(Protocol.defaults(), Protocol.parse(AWKWARD), designed)) {
        assertThat(Json.write(ProtocolForm.read(ProtocolForm.of(protocol))))
            .isEqualTo(Json.write(protocol));
      }
    }
  }

  @Test
  void ordinarySettingsNeedNoJson() {
    assertThat(defaults.has("more")).isFalse();
    assertThat(defaults.typed("alpha")).isEqualTo("0.05");
    Protocol typed =
        ProtocolForm.read(defaults.with("looks.0.events", " 50 ").with("looks.3.events", "90"));
    assertThat(typed)
        .isEqualTo(Protocol.parse("{\"looks\": [{\"events\": 50}, {\"events\": 90}]}"));
  }

  @Test
  void aSettingGivenTwiceIsRefused() {
    assertThatThrownBy(() -> ProtocolForm.read(defaults.with("more", "{\"alpha\": 0.01}")))
        .hasMessageContaining("alpha has a field of its own");
    assertThatThrownBy(() -> ProtocolForm.read(defaults.with("more", "{\"spending\": 1}")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aFaultNamesTheRowAsTheFormCountsIt() {
    assertThatThrownBy(() -> ProtocolForm.read(defaults.with("looks.0.events", "fifty")))
        .hasMessageStartingWith("In look 1, events must be a whole number");
  }
}

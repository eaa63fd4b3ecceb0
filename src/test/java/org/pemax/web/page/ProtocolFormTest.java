package org.pemax.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.stats.method.Method;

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
       "design": {"pairs": 300, "accrual": {"duration": 52.5, "start": "2020-01-01"},
                  "hazards": {"changePoints": [6], "control": [0.05, 1e-7], "treatment": [0.05, 0]},
                  "dependence": {"model": "moran", "correlation": 0.25}, "loss": {"control": 0.01},
                  "visitEvery": 4, "missing": 0.1, "reportingDelay": 2},
       "futility": {"below": 0.1, "fromFraction": 0.5},
       "supportive": [
         {"method": "trend", "groups": "dose", "scores": {"low": 1, "high": 4}, "paired": false},
         {"method": "hazard-ratio", "covariates": ["age, years"], "confidenceLevel": 0.9}],
       "looks": [{"cutoff": "2021-01-01", "unplanned": true},
                 {"events": 9, "after": "P6M", "notBefore": "2021-06-01", "notAfter": "2022-01-01"},
                 {"after": 26.5}]}
      """;

  /** Each supportive method, with the options that it cannot do without. */
  static final List<Map<String, Object>> EVERY_METHOD =
      Stream.of(Method.values()).map(ProtocolFormTest::simplest).toList();

  private final Form defaults = ProtocolForm.of(Protocol.defaults());

  @Test
  void aProtocolComesBackUnchanged() throws IOException {
    try (InputStream demo = getClass().getResourceAsStream("/demo/protocol.json")) {
      Protocol designed =
          Protocol.parse(new String(demo.readAllBytes(), StandardCharsets.UTF_8))
              .with("futility", Map.of("below", 0.1, "under", "trend"));
      for (Protocol protocol : List.of(Protocol.defaults(), Protocol.parse(AWKWARD), designed)) {
        assertThat(Json.tree(ProtocolForm.read(ProtocolForm.of(protocol))))
            .isEqualTo(Json.tree(protocol));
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
  void aDesignAndEverySupportiveMethodNeedNoJson() {
    Protocol protocol =
        Protocol.defaults()
            .with("design", Protocol.parse(AWKWARD).design())
            .with("combination", List.of(0.25, 0.75))
            .with("columns", Map.of("controlEnd", "left_end", "withdrawn", "out"))
            .with("supportive", EVERY_METHOD);
    Form form = ProtocolForm.of(protocol);
    assertThat(List.of(form, form.part("design"))).noneMatch(part -> part.has("more"));
    assertThat(form.typed("design.hazards.control")).isEqualTo("0.05, 0.0000001");
    assertThat(form.rows("supportive", 0)).noneMatch(row -> row.has("more"));
    assertThat(ProtocolForm.read(form)).isEqualTo(protocol);
  }

  @Test
  void aDesignIsReadAsASimulationsScenarioIs() {
    Protocol protocol = Protocol.parse(AWKWARD);
    Form form = ProtocolForm.of(protocol);
    assertThat(ProtocolForm.read(form.with("design.hazards.control", "0.05 1e-7")))
        .isEqualTo(protocol);
    assertThatThrownBy(() -> ProtocolForm.read(form.with("design.hazards.control", "0.05,,1e-7")))
        .hasMessageStartingWith("Control hazard: ");
    Protocol tiny = ProtocolForm.read(form.with("design.missing", "1e-40"));
    assertThat(ProtocolForm.read(ProtocolForm.of(tiny))).isEqualTo(tiny);
  }

  @Test
  void optionsLeftFromAnotherMethodAreNotRead() {
    Form changed =
        defaults.with("supportive.0.method", "hazard-ratio").with("supportive.0.time", "90");
    assertThat(ProtocolForm.read(changed.with("design.model", "clayton")))
        .isEqualTo(Protocol.parse("{\"supportive\": [{\"method\": \"hazard-ratio\"}]}"));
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
    assertThatThrownBy(() -> ProtocolForm.read(defaults.with("supportive.0.method", "fixed-time")))
        .hasMessageStartingWith("In supportive analysis 1, ");
  }

  private static Map<String, Object> simplest(Method method) {
    Map<String, Object> request = new HashMap<>(Map.of("time", 90, "groups", "site"));
    request.keySet().retainAll(method.options());
    request.put("method", method);
    return request;
  }
}

package org.pemax.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.testing.Simulations.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.pemax.cli.Cli;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

class FurtherAnalysesIT {
  private static final Server SERVER = Server.shared();
  private static final MonitoredTrial DRS = MonitoredTrial.drs(SERVER, 2);
  private static final String FIRST_LOOK = DRS.path("looks/1/tests");

  @Test
  void aMethodRunsOnWhatTheLookSawAndIsAudited() {
    JsonNode analysis =
        DRS.trial()
            .chair()
            .post(FIRST_LOOK, json("'method': 'hazard-ratio', 'covariates': ['age']"))
            .ok()
            .json();

    JsonNode file =
        Cli.run(
                "test",
                Fixtures.data("drs.csv"),
                "--method",
                "hazard-ratio",
                "--covariates",
                "age",
                "--cutoff",
                MonitoredTrial.drsProtocol().looks().get(0).cutoff(),
                "--json")
            .json();
    for (String figure : List.of("events", "estimate", "z", "pTwoSided")) {
      assertThat(analysis.get(figure).asDouble())
          .as(figure)
          .isCloseTo(file.get(figure).asDouble(), Percentage.withPercentage(1e-8));
    }
    assertThat(analysis.get("adjustedForRepeatedLooks").toString()).isEqualTo("false");
    JsonNode entry = StoredChain.of(DRS.trial()).last("look.tested");
    assertThat(entry.get("actor").asText()).isEqualTo("chair");
    assertThat(entry.get("look").asInt()).isEqualTo(1);
    assertThat(entry.at("/detail/request")).isEqualTo(analysis.get("request"));
    assertThat(entry.at("/detail/snapshotDigest")).isEqualTo(analysis.get("snapshotDigest"));
  }

  @Test
  void blindedRolesAreRefusedAndAFailureNamesItsCause() {
    JsonNode request = json("'method': 'log-rank', 'covariates': ['height']");
    for (Client blinded :
        List.of(DRS.trial().sponsor(), DRS.trial().dataManager(), SERVER.admin())) {
      assertThat(blinded.post(FIRST_LOOK, request).expect(403).text()).doesNotContain("height");
    }
    DRS.trial().auditor().post(DRS.path("looks/3/tests"), request).expect(404);
    assertThat(DRS.trial().auditor().post(FIRST_LOOK, request).expect(400).detail())
        .contains("height");
    assertThat(StoredChain.of(DRS.trial()).actionsOf("auditor")).contains("look.tested");
  }

  @Test
  void thePageShowsTheResultAndKeepsARefusedForm() {
    String page = "/" + FIRST_LOOK;
    FormClient chair = FormClient.loggedIn(SERVER, "chair");
    chair.get(page).ok();
    FormClient.loggedIn(SERVER, "sponsor").get(page).expect(403);

    // The method takes no weight, so the hidden field is not read.
    assertThat(
            chair
                .post(page, Map.of("method", "fixed-time", "time", "180", "weight", "gehan"))
                .ok()
                .text())
        .contains("Result, not adjusted for repeated looks");
    assertThat(
            chair.post(page, Map.of("method", "fixed-time", "time", "<soon>")).expect(400).text())
        .contains("is not a number", "value=\"&lt;soon&gt;\"");
  }
}

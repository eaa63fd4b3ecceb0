package org.pemax.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

class ProtocolChangesIT {
  private final Server server = Server.shared();

  @Test
  void everyDraftIsKeptAndTheLockRefusesPlainSampling() {
    TestTrial trial = server.newTrial();
    Client statistician = trial.statistician();
    String path = trial.path("protocol");
    Protocol protocol = MonitoredTrial.drsProtocol();
    statistician.post(path + "/lock").expect(409);
    assertThat(statistician.put(path, "{\"alpah\": 0.05}").expect(400).detail())
        .contains("\"alpha\"");
    statistician.put(path, protocol.with("boundaryMethod", "plain")).ok();
    assertThat(statistician.post(path + "/lock").expect(400).detail()).contains("line-sampling");

    statistician.put(path, protocol).ok();
    JsonNode draft = statistician.put(path, protocol).ok().json();
    statistician.post(path + "/lock").ok();

    assertThat(draft.get("version").asInt()).isEqualTo(2);
    assertThat(draft.at("/alphaPreview/looks/4/alphaCumulative").asDouble()).isEqualTo(0.05);
    statistician.put(path, protocol.with("alpha", 0.1)).expect(409);
    Map<String, Object> amendment =
        Map.of("reason", "Typo", "protocol", protocol.with("alpha", 0.04));
    statistician.post(path + "/amendments", amendment).expect(201);
    assertThat(trial.auditor().get(path + "/versions").ok().json().findValuesAsText("alpha"))
        .containsExactly("0.05", "0.05", "0.04");
  }

  @Test
  void afterALookOnlyWhatTheSponsorAskedForCanChange() {
    MonitoredTrial drs = MonitoredTrial.drs(server, 1);
    Client statistician = drs.trial().statistician();
    Client sponsor = drs.trial().sponsor();
    String amendments = drs.path("protocol/amendments");
    String requests = drs.path("protocol/requests");
    Protocol looser = MonitoredTrial.drsProtocol().with("alpha", 0.1);
    assertThat(
            statistician
                .post(amendments, Map.of("reason", "x", "protocol", looser))
                .expect(409)
                .detail())
        .contains("frozen");
    statistician.post(amendments, Map.of("reason", "x", "request", 1)).expect(409);
    statistician.post(requests, Map.of("reason", "x", "finalLook", "1975-01-01")).expect(403);
    sponsor.post(requests, Map.of("reason", "x", "finalLook", "1974-07-01")).expect(400);
    sponsor.post(requests, Map.of("reason", "x", "alpha", 0.1)).expect(400);

    sponsor
        .post(requests, Map.of("reason", "Slow accrual", "information", Map.of("events", 120)))
        .expect(201);
    sponsor.post(requests, Map.of("reason", "Funding ends", "finalLook", "1975-01-01")).expect(201);
    statistician.post(amendments, Map.of("reason", "As asked", "request", 2)).expect(201);
    assertThat(
            statistician.post(amendments, Map.of("reason", "x", "request", 1)).expect(409).detail())
        .contains("lapsed");
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1982-01-01").ok();
    drs.awaitLooks(2);

    JsonNode last = drs.looks().at("/looks/1");
    assertThat(last.get("cutoff").asText()).isEqualTo("1975-01-01");
    assertThat(last.get("alphaCumulative").asDouble()).isEqualTo(0.05);
    assertThat(last.get("protocolVersion").asInt()).isEqualTo(2);
    assertThat(drs.status().get("state").asText()).isEqualTo("completed");
    assertThat(StoredChain.of(drs.trial()).last("protocol.amended").at("/detail/request").asInt())
        .isEqualTo(2);
  }

  @Test
  void anUnplannedLookSpendsOnlyWhatTheFunctionAllowsAndCannotBeFinal() {
    // drs.csv has 81 events by 1975-07-01, as in the reference file.
    Protocol protocol =
        Protocol.parse(
            "{\"information\": {\"events\": 100}, \"looks\": [{\"cutoff\": \"1982-01-01\"}]}");
    MonitoredTrial drs = MonitoredTrial.locked(server, protocol);
    Client statistician = drs.trial().statistician();
    String unplanned = drs.path("looks/unplanned");
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1980-01-01").ok();
    statistician.post(unplanned, Map.of("cutoff", "1975-07-01")).expect(400);
    statistician.post(unplanned, Map.of("reason", "x", "cutoff", "1957-07-01")).expect(409);
    assertThat(statistician.post(unplanned, Map.of("reason", "x")).expect(409).detail())
        .contains("final look");
    assertThat(
            statistician
                .post(unplanned, Map.of("reason", "x", "cutoff", "1981-01-01"))
                .expect(409)
                .detail())
        .contains("complete");

    statistician
        .post(unplanned, Map.of("reason", "Safety signal", "cutoff", "1975-07-01"))
        .expect(201);
    drs.awaitLooks(1);

    JsonNode look = drs.looks().at("/looks/0");
    assertThat(look.get("unplanned").asBoolean()).isTrue();
    assertThat(look.get("alphaSpent").asDouble())
        .isEqualTo(protocol.spending().cumulative(0.81, 0.05, 2));
    assertThat(drs.status().at("/nextLook/cutoff").asText()).isEqualTo("1982-01-01");
    assertThat(drs.trial().sponsor().get(drs.path("protocol")).ok().text())
        .doesNotContain("Safety");
  }

  @Test
  void anUnplannedLookDoesNotMoveTheFinalLook() {
    MonitoredTrial drs =
        MonitoredTrial.locked(
            server,
            "{\"information\": {\"events\": 155},"
                + " \"looks\": [{\"cutoff\": \"1974-07-01\"}, {\"after\": \"P2Y\"}]}");
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1976-01-01").ok();
    drs.awaitLooks(1);

    drs.trial().statistician().post(drs.path("looks/unplanned"), Map.of("reason", "Safety")).ok();
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1982-01-01").ok();
    drs.awaitLooks(3);

    assertThat(drs.status().get("looks").findValuesAsText("cutoff"))
        .containsExactly("1974-07-01", "1976-01-01", "1976-07-01");
    Protocol amended =
        Protocol.parse(
            drs.trial().chair().get(drs.path("protocol")).ok().json().get("protocol").toString());
    LooksIT.assertSameAsAnalyze(drs.looks(), amended, Fixtures.data("drs.csv"));
  }

  @Test
  void dataReadUnderOtherSettingsMustBeSentAgain() {
    MonitoredTrial drs = new MonitoredTrial(server.newTrial());
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
    drs.lock(
        MonitoredTrial.drsProtocol()
            .with("arms", Map.of("treatment", "control", "control", "treatment")));
    assertThat(drs.runLook().expect(409).detail()).contains("uploaded again");

    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01&reason=Labels").ok();
    drs.awaitLooks(1);

    // The reference file's value, with the sign turned.
    assertThat(drs.looks().at("/looks/0/statistics/0/z").asDouble())
        .isCloseTo(-2.52144221806, within(1e-7));
  }

  @Test
  void aLookWaitsForAColumnThatAStatisticNeeds() {
    MonitoredTrial trial =
        MonitoredTrial.locked(
            server, "{\"statistics\": [{\"type\": \"log-rank\", \"strata\": [\"Site\"]}]}");
    trial.upload(Fixtures.data("logrank-example.csv"), "").ok();

    assertThat(trial.runLook().expect(409).detail()).contains("column \"Site\"");

    trial.upload("pair,arm,time,event,Site\n1,control,3,1,a\n", "reason=Sites").ok();
    assertThat(trial.status().at("/nextLook/due").asBoolean()).isTrue();
  }
}

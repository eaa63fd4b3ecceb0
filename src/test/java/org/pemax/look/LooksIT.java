package org.pemax.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.analysis.FileAnalysis;
import org.pemax.audit.Canonical;
import org.pemax.audit.Checkpoint;
import org.pemax.ingest.DataReader;
import org.pemax.input.Json;
import org.pemax.look.record.LookRecord;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Await;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.ReferenceLooks;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

class LooksIT {
  private final Server server = Server.shared();

  @Test
  void looksRunByThemselvesAndEqualThoseOfAnalyze() {
    MonitoredTrial drs = MonitoredTrial.drs(server, 5);

    JsonNode looks = drs.looks();
    assertSameAsAnalyze(looks, MonitoredTrial.drsProtocol(), Fixtures.data("drs.csv"));
    ReferenceLooks.assertAgrees(
        looks, Fixtures.reference("looks-drs-five-looks.json").get("expected"), "drs");
    assertThat(drs.status().get("state").asText()).isEqualTo("completed");
    assertThat(drs.runLook().expect(409).detail()).contains("final look has run");

    StoredChain chain = StoredChain.of(drs.trial());
    String body =
        server
            .sql("select body from look where trial_id = ? and number = 5", drs.trial().id())
            .get(0);
    JsonNode entry = chain.last("look.recorded");
    assertThat(entry.at("/new/hash").asText()).isEqualTo(Canonical.sha256(body));
    assertThat(LookRecord.parse(body).previous()).isEqualTo(looks.at("/looks/3/hash").asText());
    assertThat(Json.tree(LookRecord.parse(body).typedFindings()))
        .hasToString(LookRecord.parse(body).findings().toString());
    assertThat(chain.checkpoints())
        .extracting(Checkpoint::sequence)
        .contains(entry.get("sequence").asLong());
    assertThat(chain.actionsOf("statistician")).contains("looks.viewed");
    for (String table :
        List.of("look", "signature", "protocol_version", "data_version", "member_change")) {
      assertThatThrownBy(() -> server.sql("delete from " + table))
          .hasMessageContaining("append-only");
    }
  }

  /** Every field that {@code analyze --json} prints of the looks must be there, to the last bit. */
  static void assertSameAsAnalyze(JsonNode served, Protocol protocol, Path file) {
    FileAnalysis analysis =
        FileAnalysis.run(protocol, DataReader.read(file, protocol.layout()).data());
    JsonNode expected = Json.parse(Json.write(analysis), "The analysis");
    assertThat(served.get("correlation")).isEqualTo(expected.get("correlation"));
    assertThat(served.get("looks")).hasSameSizeAs(expected.get("looks"));
    for (int i = 0; i < analysis.looks().size(); i++) {
      assertThat(served.get("looks").get(i).properties())
          .containsAll(expected.get("looks").get(i).properties());
    }
  }

  @Test
  void aLookWaitsForTheLockItsEventsAndCompleteDataAndSaysWhy() {
    MonitoredTrial drs = new MonitoredTrial(server.newTrial());
    drs.upload(Fixtures.data("drs.csv"), "").ok();
    assertThat(drs.runLook().expect(409).detail()).contains("not locked");

    drs.lock("{\"schedule\": \"manual\", \"looks\": [{\"events\": 43}, {\"events\": 156}]}");
    assertThat(drs.runLook().expect(409).detail()).contains("No upload has declared");
    LocalDate cutoff = LocalDate.parse(drs.status().at("/nextLook/cutoff").asText());
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=" + cutoff.minusDays(1)).ok();
    assertThat(drs.runLook().expect(409).detail()).contains("complete through " + cutoff);

    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1990-01-01").ok();
    assertThat(drs.status().at("/nextLook/due").asBoolean()).isTrue();
    drs.trial().statistician().post(drs.path("looks?dryRun=true")).expect(400);
    JsonNode look = drs.runLook().expect(201).json();
    assertThat(look.get("cutoff").asText()).isEqualTo(cutoff.toString());
    assertThat(look.get("events").asInt()).isEqualTo(43);
    assertThat(look.get("recordedBy").asText()).isEqualTo("statistician");
    assertThat(drs.runLook().expect(409).detail()).contains("156 events; 155 are reported");
  }

  @Test
  void aProtocolWithNoLooksHasOneFinalLookOnRequest() {
    MonitoredTrial undated = MonitoredTrial.locked(server, "{}");
    assertThat(undated.runLook().expect(409).detail()).contains("no members");
    undated.upload(Fixtures.data("logrank-example.csv"), "").ok();
    assertThat(undated.status().at("/nextLook/automatic").asBoolean()).isFalse();

    undated.runLook().expect(201);

    assertSameAsAnalyze(undated.looks(), Protocol.defaults(), Fixtures.data("logrank-example.csv"));
    undated.runLook().expect(409);
  }

  @Test
  void aCorrectionLeavesRecordedLooksAloneAndTheNextLookCountsIt() {
    MonitoredTrial drs = MonitoredTrial.drs(server, 2);
    JsonNode before = drs.looks().get("looks");
    String snapshot = drs.trial().auditor().get(drs.path("looks/1/snapshot")).ok().text();
    // 264 members had entered by look 1, in the reference file. Pair 5 entered 73 days before it.
    assertThat(snapshot.lines())
        .hasSize(265)
        .anyMatch(row -> row.startsWith("5,control,control,1974-04-19,73,0"));

    // The second row changes only what came after the cut-off of look 2.
    String rows =
        "pair,arm,entry,time,event\n5,control,1974-04-19,20,1\n5,treatment,1974-04-19,1300,0\n";
    drs.upload(rows, "reason=Source+check&completeThrough=1978-01-01").ok();
    drs.awaitLooks(4);

    JsonNode after = drs.looks().get("looks");
    assertThat(List.of(after.get(0), after.get(1))).containsExactlyElementsOf(before);
    assertThat(after.findValuesAsText("changedMembers")).containsExactly("0", "0", "1", "0");
    assertThat(after.findValuesAsText("dataVersion")).containsExactly("1", "1", "2", "2");
    assertThat(drs.trial().auditor().get(drs.path("looks/1/snapshot")).ok().text())
        .isEqualTo(snapshot);
    assertThat(StoredChain.of(drs.trial()).actionsOf("auditor"))
        .containsExactly("snapshot.downloaded", "snapshot.downloaded");
  }

  @Test
  void aFailingLookIsVisibleIsRetriedAndHoldsUpNoOtherTrial() {
    MonitoredTrial failing = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
    server.sql(
        "alter table look add constraint broken check (trial_id <> '"
            + failing.trial().id()
            + "')");
    try {
      failing.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
      Await.until("the look fails", () -> failing.status().at("/nextLook/failures").asInt() > 0);
      MonitoredTrial.drs(server, 1);
      assertThat(StoredChain.of(failing.trial()).actions())
          .contains("look.failed")
          .doesNotContain("look.recorded");
      assertThat(server.log()).contains(failing.status().at("/nextLook/fault").asText());
    } finally {
      server.sql("alter table look drop constraint broken");
    }

    failing.awaitLooks(1);

    assertThat(failing.status().at("/nextLook/failures").asInt()).isZero();
    assertThat(StoredChain.of(failing.trial()).actionsOf("system"))
        .containsOnlyOnce("look.recorded");
  }

  @Test
  void aSignedStopEndsTheLooksUntilItIsSuperseded() {
    MonitoredTrial drs = MonitoredTrial.drs(server, 2);
    assertThat(drs.looks().at("/looks/1/crossed").asBoolean()).isTrue();
    assertThat(drs.status().get("state").asText()).isEqualTo("monitoring");
    assertThat(drs.status().get("recommendation").isNull()).isTrue();
    Map<String, String> wrong =
        Map.of("recommendation", "stop", "rationale", "x", "password", "not the password");
    drs.trial().chair().post(drs.path("looks/2/decision"), wrong).expect(403);
    drs.decide(2, "stop", " ").expect(400);
    drs.decide(3, "stop", "Too early").expect(404);

    JsonNode stop = drs.decide(2, "stop", "Clear benefit").expect(201).json();
    drs.decide(1, "continue", "Signed late").expect(201);
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=1976-07-01").ok();

    assertThat(stop.get("lookHash")).isEqualTo(drs.looks().at("/looks/1/hash"));
    assertThat(stop.get("name").asText()).isEqualTo("Test chair");
    assertThat(stop.get("meaning").asText()).endsWith("look 2: stop.");
    assertThat(drs.runLook().expect(409).detail()).contains("stopped");
    assertThat(drs.status().get("recommendation").asText()).isEqualTo("stop");
    assertThat(drs.status().toString()).doesNotContain("benefit", "crossed", "boundary", "favours");

    drs.decide(2, "continue", "Longer follow-up is needed").expect(201);
    drs.awaitLooks(3);
    drs.trial()
        .statistician()
        .post(drs.path("looks/2/reviews"), Map.of("password", Server.PASSWORD))
        .expect(201);

    JsonNode look = drs.trial().chair().get(drs.path("looks/2")).ok().json();
    assertThat(look.at("/decision/supersedes").asInt()).isEqualTo(1);
    assertThat(look.at("/signatures/0/supersededBy").asInt()).isEqualTo(3);
    assertThat(look.at("/signatures/0/hash")).isEqualTo(stop.get("hash"));
    assertThat(look.at("/signatures/2/kind").asText()).isEqualTo("review");
    assertThat(StoredChain.of(drs.trial()).actionsOf("chair"))
        .contains("decision.signed", "look.viewed");
  }
}

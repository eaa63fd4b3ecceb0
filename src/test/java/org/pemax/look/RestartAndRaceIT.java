package org.pemax.look;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.ReferenceLooks;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

/** One private server, 14 hours ahead of UTC, with the demonstration trial. */
class RestartAndRaceIT {
  private static Server server;

  @BeforeAll
  static void start() {
    server = Server.start(Map.of("TZ", "Pacific/Kiritimati"), "--demo");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void etdrsGivesTheLooksOfAnalyzeAndKeepsThemOverARestart() {
    JsonNode reference = Fixtures.reference("looks-etdrs-nine-looks.json");
    Protocol protocol = Protocol.parse(reference.get("protocol").toString());
    Path data = Fixtures.data("etdrs.csv");
    MonitoredTrial etdrs = MonitoredTrial.locked(server, protocol);
    etdrs.upload(data, "completeThrough=2000-01-01").ok();
    etdrs.awaitLooks(9);
    JsonNode looks = etdrs.looks();

    server.restart();

    assertThat(etdrs.looks()).isEqualTo(looks);
    LooksIT.assertSameAsAnalyze(looks, protocol, data);
    ReferenceLooks.assertAgrees(looks, reference.get("expected"), "etdrs");
    assertThat(looks.findValuesAsText("crossed").indexOf("true") + 1).isEqualTo(6);
  }

  @Test
  void theDemonstrationIsMadeOnceAndLeavesADecisionToSign() {
    String password = printedPasswords().get(0);
    Client chair = server.anonymous().basic("demo-chair", password);

    server.restart();

    Await.until(
        "its looks have run", () -> chair.get("trials/demo").ok().json().get("looks").size() == 5);
    assertThat(printedPasswords()).hasSizeGreaterThan(1).containsOnly(password);
    assertThat(server.log())
        .contains("Huster", server.url() + "/trials/demo")
        .doesNotContain("Fault");
    JsonNode looks = chair.get("trials/demo/looks").ok().json();
    ReferenceLooks.assertAgrees(
        looks, Fixtures.reference("looks-drs-five-looks.json").get("expected"), "demo");
    assertThat(looks.at("/looks/0/guidance/conditionalPower").isObject()).isTrue();
    assertThat(looks.at("/looks/0/supportive").findValues("pTwoSided")).hasSize(3);
    assertThat(chair.get("trials/demo/data/versions").ok().json().get("versions")).hasSize(1);
    Map<String, String> decision =
        Map.of("recommendation", "stop", "rationale", "Crossed", "password", password);
    assertThat(
            chair
                .post("trials/demo/looks/2/decision", decision)
                .expect(201)
                .json()
                .get("number")
                .asInt())
        .isOne();
  }

  @Test
  void twoServersInDifferentTimeZonesRacingWithRequestsRecordEachLookOnce() throws Exception {
    ExecutorService racers = Executors.newFixedThreadPool(6);
    try (Server second = server.second(Map.of("TZ", "Pacific/Pago_Pago"))) {
      for (String schedule : List.of("manual", "automatic")) {
        Protocol protocol = MonitoredTrial.drsProtocol().with("schedule", schedule);
        MonitoredTrial drs = MonitoredTrial.locked(server, protocol);
        Client statistician = drs.trial().statistician();
        // At every hour, one of the two zones has another date than UTC.
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        String upload = drs.path("data?completeThrough=" + today);
        statistician.at(second).post(upload, Fixtures.data("drs.csv")).ok();
        List<Future<Integer>> requests = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
          Client client = statistician.at(i % 2 == 0 ? server : second);
          requests.add(racers.submit(() -> client.post(drs.path("looks")).status()));
        }
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> request : requests) {
          statuses.add(request.get());
        }

        StoredChain chain = StoredChain.of(drs.trial());
        assertThat(statuses).isSubsetOf(201, 409);
        assertThat(Collections.frequency(chain.actions(), "look.recorded")).isEqualTo(5);
        assertThat(Collections.frequency(chain.actionsOf("statistician"), "look.recorded"))
            .isEqualTo(Collections.frequency(statuses, 201));
        assertThat(chain.actions()).doesNotContain("look.failed");
        assertThat(statistician.at(second).get(drs.path("looks")).ok().json())
            .isEqualTo(drs.looks());
        LooksIT.assertSameAsAnalyze(drs.looks(), protocol, Fixtures.data("drs.csv"));
      }
    } finally {
      racers.shutdown();
    }
  }

  private static List<String> printedPasswords() {
    return server
        .log()
        .lines()
        .filter(line -> line.startsWith("  demo-chair"))
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .toList();
  }
}

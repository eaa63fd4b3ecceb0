package org.pemax.look;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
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

  @Test
  void aButtonPressedAgainWhileItsLookRunsDoesNotRunTheNext() throws Exception {
    MonitoredTrial drs =
        MonitoredTrial.locked(server, MonitoredTrial.drsProtocol().with("schedule", "manual"));
    drs.upload(Fixtures.data("drs.csv"), "completeThrough=2000-01-01").ok();
    FormClient browser = FormClient.loggedIn(server, "statistician");
    Map<String, String> form = Map.of("look", "1", "csrf", browser.csrf());
    Callable<Integer> press = () -> browser.post("/" + drs.path("run-look"), form).status();

    assertThat(together(drs, List.of(press, press, press)))
        .containsExactlyInAnyOrder(303, 409, 409);
    assertThat(drs.status().get("looks")).hasSize(1);
  }

  @Test
  void ofTwoUploadsPreviewedOnOneVersionOnlyOneIsStored() throws Exception {
    MonitoredTrial trial = new MonitoredTrial(server.newTrial());
    FormClient browser = FormClient.loggedIn(server, "data-manager");
    String page = "/" + trial.path("data/member");
    List<Callable<Integer>> confirmations = new ArrayList<>();
    for (String time : List.of("30", "20")) {
      Map<String, String> member =
          new HashMap<>(
              Map.of(
                  "pair",
                  "7",
                  "arm",
                  "control",
                  "time",
                  time,
                  "event",
                  "event",
                  "reason",
                  "Typed in"));
      String preview = browser.post(page, member).ok().text();
      member.put(
          "confirm", StringUtils.substringBetween(preview, "name=\"confirm\" value=\"", "\""));
      confirmations.add(() -> browser.post(page, member).status());
    }

    assertThat(together(trial, confirmations)).containsExactlyInAnyOrder(303, 409);
    assertThat(trial.status().get("dataVersion").asInt()).isOne();
  }

  /** Holds the trial's row until every request waits for it, and returns their statuses. */
  private static List<Integer> together(MonitoredTrial trial, List<Callable<Integer>> requests)
      throws Exception {
    ExecutorService senders = Executors.newCachedThreadPool();
    try (Connection holder = server.credentials().owner().connect();
        PreparedStatement hold =
            holder.prepareStatement("select from trial where id = ? for no key update")) {
      holder.setAutoCommit(false);
      hold.setString(1, trial.trial().id());
      hold.execute();
      List<Future<Integer>> answers = requests.stream().map(senders::submit).toList();
      Await.until(
          "every request waits",
          () -> server.sql("select pid from pg_locks where not granted").size() >= requests.size());
      holder.rollback();
      List<Integer> statuses = new ArrayList<>();
      for (Future<Integer> answer : answers) {
        statuses.add(answer.get());
      }
      return statuses;
    } finally {
      senders.shutdown();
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

package org.pemax.web.blinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pemax.access.Role;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Await;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

/**
 * Runs two trials with the same pooled data, of which one crosses, and compares all that blinded
 * users see. Each has a server of its own, so that logs, metrics and lists can be compared too.
 */
class TwinTrialsIT {
  private record Run(JsonNode looks, Map<String, String> views) {}

  @Test
  void blindedUsersCannotTellWhichTrialCrossed() throws IOException {
    // With a design and a futility rule, the trial that does not cross has results of its own kind.
    Protocol protocol =
        Protocol.parse(Files.readString(Path.of("src/main/resources/demo/protocol.json")))
            .with("looks", MonitoredTrial.drsProtocol().looks().subList(0, 3))
            .with("futility", Map.of("below", 0.5, "under", "trend"))
            .with("supportive", List.of(Map.of("method", "hazard-ratio")));
    String real = Files.readString(Fixtures.data("drs.csv"));

    CompletableFuture<Run> twin =
        CompletableFuture.supplyAsync(
            () -> run(protocol, withEveryOtherPairSwapped(real), "No effect so far"),
            task -> new Thread(task).start());
    Run crossing = run(protocol, real, "Treatment is better");
    Run flat = twin.join();

    assertThat(crossing.looks().findValuesAsText("crossed"))
        .containsExactly("false", "true", "true");
    assertThat(flat.looks().findValuesAsText("crossed")).containsExactly("false", "false", "false");
    assertThat(flat.looks().at("/looks/1/guidance/futilityMet").asBoolean()).isTrue();
    assertThat(
            crossing.views().get("crossed: sponsor: GET /trials/{id}/looks/{n}/reports/open.pdf"))
        .contains("Look 2 of 3", "1975-07-01");
    assertThat(crossing.views().get("crossed: admin: GET /api/v1/metrics"))
        .contains("reports/closed.html");
    assertThat(flat.views().keySet()).containsExactlyElementsOf(crossing.views().keySet());
    assertSoftly(
        softly ->
            crossing
                .views()
                .forEach(
                    (what, seen) ->
                        softly.assertThat(flat.views().get(what)).as(what).isEqualTo(seen)));
  }

  private static Run run(Protocol protocol, String data, String opinion) {
    try (Server server = Server.start(Map.of())) {
      MonitoredTrial monitored = new MonitoredTrial(staffed(server));
      TestTrial trial = monitored.trial();
      BlindedRecord record = new BlindedRecord(trial);
      monitored.lock(protocol);
      record.add("the preview", monitored.upload(data, "dryRun=true").ok());
      record.add("the upload", monitored.upload(data, "completeThrough=1975-07-01").ok());
      awaitLooks(server, 2);
      trial.chair().get(trial.path("looks/2")).ok();
      trial.chair().get(trial.path("looks/2/reports/closed.html")).ok();
      record.readEverything("crossed", 2);
      record.tryEveryChange("crossed", 2);

      monitored.decide(2, "continue", opinion).ok();
      Map<String, String> review = Map.of("comment", opinion, "password", Server.PASSWORD);
      trial.statistician().post(trial.path("looks/2/reviews"), review).ok();
      approveAnAuditor(trial, opinion);
      Map<String, String> early = Map.of("finalLook", "1976-01-01", "reason", "Funding ends");
      record.add("the request", trial.sponsor().post(trial.path("protocol/requests"), early).ok());
      Map<String, Object> amendment = Map.of("request", 1, "reason", opinion);
      trial.statistician().post(trial.path("protocol/amendments"), amendment).ok();
      record.add("a later upload", monitored.upload(data, "completeThrough=1976-01-01").ok());
      awaitLooks(server, 3);
      record.readEverything("completed", 3);

      record.add("all of the server's chain", server.admin().get("server/audit?format=csv").ok());
      record.add("health", server.anonymous().get("/q/health"));
      record.add("the log", server.log());
      return new Run(monitored.looks(), record.views());
    }
  }

  private static TestTrial staffed(Server server) {
    TestTrial trial = new TestTrial(server, "twin");
    server.admin().post("trials", Map.of("id", trial.id(), "title", "Twin")).ok();
    for (Role role : Role.values()) {
      trial.as(role);
      server.admin().put(trial.path("members/" + Names.of(role)), Map.of("role", role)).ok();
    }
    return trial;
  }

  private static void approveAnAuditor(TestTrial trial, String reason) {
    trial.server().as("inspector");
    trial.server().admin().put(trial.path("members/inspector"), Map.of("role", "auditor")).ok();
    trial.chair().post(trial.path("approvals/1"), Map.of("approve", true, "reason", reason)).ok();
  }

  /** Polling the API would leave different counts in the metrics. */
  private static void awaitLooks(Server server, int count) {
    Await.until(count + " looks have run", () -> server.sql("select id from look").size() == count);
  }

  /** Each pair keeps its two outcomes, and the effect cancels out. */
  private static String withEveryOtherPairSwapped(String csv) {
    return csv.lines()
        .map(
            line ->
                !line.matches("\\d*[02468],.*")
                    ? line
                    : line.contains(",control,")
                        ? line.replace(",control,", ",treatment,")
                        : line.replace(",treatment,", ",control,"))
        .collect(Collectors.joining("\n"));
  }
}

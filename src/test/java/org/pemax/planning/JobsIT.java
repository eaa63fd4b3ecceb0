package org.pemax.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.planning.Simulating.LONG;
import static org.pemax.planning.Simulating.QUICK;
import static org.pemax.testing.Simulations.with;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.cli.Cli;
import org.pemax.testing.Await;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;

class JobsIT {
  private final Server server = Server.shared();
  private final Simulating user = Simulating.newAccount(server);

  @TempDir Path folder;

  @AfterEach
  void cancelWhatStillRuns() {
    user.client()
        .get("simulations")
        .json()
        .get("simulations")
        .forEach(job -> user.cancel(job.get("id").asLong()));
  }

  @Test
  void aSimulationAndASizeAreThoseOfTheCommandLine() throws IOException {
    ObjectNode curve = with(QUICK, "'curve': {'over': 'hazard-ratio', 'values': [0.5, 1]}");
    ObjectNode size = with(QUICK, "'power': 0.8");
    long simulation = user.start(curve);
    long search = user.start("simulations/size", size);

    assertThat(user.ended(simulation).get("result")).isEqualTo(commandLine("simulate", curve));
    assertThat(user.ended(search).get("result")).isEqualTo(commandLine("size", size));
    JsonNode listed = user.client().get("simulations").json().get("simulations");
    assertThat(listed.findValuesAsText("kind")).containsExactly("size", "simulation");
    assertThat(listed.findValuesAsText("state")).containsOnly("done");
    assertThat(user.cancel(simulation).status()).isEqualTo(409);
  }

  @Test
  void aJobIsPrivateAndCancellingItFreesItsTurn() {
    long first = user.start(LONG);
    long second = user.start(QUICK);
    user.start(QUICK);
    user.await(first, "running");
    assertThat(user.client().post("simulations", QUICK).expect(429).detail())
        .contains("cancel one");
    assertThat(user.state(second)).isEqualTo("queued");

    Simulating other = Simulating.newAccount(server);
    other.client().get("simulations/" + first).expect(404);
    server.admin().get("simulations/" + first).expect(404);
    other.cancel(first).expect(404);
    assertThat(other.client().get("simulations").json().get("simulations")).isEmpty();
    assertThat(other.ended(other.start(QUICK)).get("state").asText()).isEqualTo("done");

    assertThat(user.cancel(first).ok().json().get("state").asText()).isEqualTo("cancelled");
    assertThat(user.ended(second).get("state").asText()).isEqualTo("done");
    assertThat(user.get(first).has("result")).isFalse();
  }

  @Test
  void whatIsWrongOrTooCostlyIsRefusedWithItsRemedy() {
    Map.of(
            "'replicate': 5", "replicates",
            "'replicates': 100000000, 'pairs': 400", "fewer replicates",
            "'pairs': 50001", "up to 50000 pairs",
            "'curve': {'over': 'pairs', 'values': [40, 60000]}", "up to 50000 pairs")
        .forEach(
            (fields, remedy) ->
                assertThat(
                        user.client().post("simulations", with(QUICK, fields)).expect(400).detail())
                    .contains(remedy));
    assertThat(user.client().get("simulations").json().get("simulations")).isEmpty();

    JsonNode hopeless =
        user.ended(user.start("simulations/size", with(QUICK, "'power': 0.999, 'maxPairs': 10")));
    assertThat(hopeless.get("state").asText()).isEqualTo("failed");
    assertThat(hopeless.get("failure").asText()).contains("raise maxPairs");
  }

  @Test
  void aDueLookIsRecordedWhileASimulationRuns() {
    long id = user.start(LONG);
    user.await(id, "running");

    assertThat(MonitoredTrial.drs(server, 1).looks().get("looks")).hasSize(1);

    user.await(id, "running");
    assertThat(user.get(id).get("progress").asDouble()).isLessThan(1);
  }

  @Test
  void aSimulationPausesForAsLongAsALookIsUnderWay() throws SQLException {
    MonitoredTrial trial = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
    long id = user.start(with(QUICK, "'replicates': 1000000"));
    Await.until("it has made progress", () -> user.get(id).get("progress").asDouble() > 0);

    // Readers pass this lock, so the look gets as far as storing itself and waits there.
    try (Connection holder = server.credentials().owner().connect();
        Statement statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("lock table look in share mode");
      trial.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
      user.await(id, "paused");
      awaitReport(id);
      double paused = user.get(id).get("progress").asDouble();
      awaitReport(id);
      assertThat(user.get(id).get("progress").asDouble()).isEqualTo(paused);
      holder.rollback();

      trial.awaitLooks(1);
      Await.until("it goes on", () -> user.get(id).get("progress").asDouble() > paused);
    }
  }

  @Test
  void aJobWhoseServerDiedRunsAgainButNotForEver() {
    long retried = user.start(QUICK);
    long givenUp = user.start(QUICK);
    JsonNode result = user.ended(retried).get("result");
    user.ended(givenUp);

    // The rows as a killed server leaves them.
    String abandon =
        "update job set state = 'RUNNING', result = null, finished_at = null, crashes = ?,"
            + " beat_at = now() - interval '1 minute' where id = ?";
    server.sql(abandon, 1, retried);
    server.sql(abandon, 2, givenUp);

    assertThat(user.ended(retried).get("result")).isEqualTo(result);
    assertThat(user.ended(givenUp).get("failure").asText()).contains("failed three times");
  }

  private void awaitReport(long id) {
    String query = "select beat_at from job where id = ?";
    List<String> before = server.sql(query, id);
    Await.until("the server reports again", () -> !server.sql(query, id).equals(before));
  }

  private JsonNode commandLine(String command, JsonNode request) throws IOException {
    Path file = Files.writeString(folder.resolve(command + ".json"), request.toString());
    return Cli.run(command, file, "--json", "--threads", 1).json();
  }
}

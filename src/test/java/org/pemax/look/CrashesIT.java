package org.pemax.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Await;
import org.pemax.testing.GrowingTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

/**
 * Locks hold an upload and two looks at their last write, so each kill lands in all three: the
 * upload has stored its rows, and the looks their audit entries and checkpoints.
 */
class CrashesIT {
  private static Server server;

  @BeforeAll
  static void start() {
    server = Server.start(Map.of());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @AfterEach
  void nothingWasTakenForAFaultOfTheServer() {
    assertThat(server.log()).doesNotContain(" Fault ");
  }

  @Test
  void aKilledServerKeepsWhatItAcknowledgedAndNothingPartial() throws SQLException {
    assertSurvives(server::kill, server::restart);
  }

  @Test
  void aKilledDatabaseKeepsWhatWasAcknowledgedAndNothingPartial() throws SQLException {
    assertSurvives(server::crashDatabase, server::awaitDatabase);
  }

  @Test
  void aConnectionLostInACopyOrACommitIsAnsweredAsAnOutage() throws SQLException {
    GrowingTrial trial = afterOneLook(false, 4);
    server.sql(
        "create function pause() returns trigger language plpgsql as"
            + " 'begin perform pg_advisory_xact_lock(9, 9); return null; end';"
            + " create trigger pause after insert on member_change execute function pause()");
    assertCutOff(trial::upload, "drop trigger pause on member_change");
    server.sql(
        "create constraint trigger pause after insert on data_version initially deferred"
            + " for each row execute function pause()");
    assertCutOff(trial::upload, "drop function pause cascade");
    assertThat(trial.upload()).isTrue();

    server.sql(
        "alter table member_change enable row level security; create policy pause on member_change"
            + " using (pg_advisory_xact_lock(9, 9) is not null)");
    assertCutOff(trial::look, "alter table member_change disable row level security");

    assertThat(trial.look()).isTrue();
    trial.check();
  }

  /** Ends the request's session once it waits for lock (9, 9), which a trigger or policy takes. */
  private static void assertCutOff(Supplier<Boolean> request, String undo) throws SQLException {
    try (Connection holder = server.credentials().superuser("pemax").connect();
        Statement sql = holder.createStatement()) {
      sql.execute("select pg_advisory_lock(9, 9)");
      CompletableFuture<Boolean> acknowledged = Await.inBackground(request);
      String waiting = " from pg_locks where not granted";
      Await.until("it waits", () -> !server.sql("select 1" + waiting).isEmpty());
      sql.execute("select pg_terminate_backend(pid)" + waiting);
      Await.until("it is answered", acknowledged::isDone);
      assertThat(acknowledged.join()).isFalse();
    } finally {
      server.sql(undo);
    }
  }

  private static void assertSurvives(Runnable kill, Runnable recovery) throws SQLException {
    GrowingTrial uploading = afterOneLook(false, 1);
    GrowingTrial manual = afterOneLook(false, 2);
    GrowingTrial automatic = afterOneLook(true, 3);
    assertThat(manual.upload()).isTrue();
    try (Connection holder = server.credentials().owner().connect();
        Statement sql = holder.createStatement()) {
      holder.setAutoCommit(false);
      sql.execute("lock table look in share mode");
      String chain = StoredChain.of(uploading.trial.trial()).name();
      sql.execute("select pg_advisory_xact_lock(1, hashtext('" + chain + "'))");
      CompletableFuture<Boolean> upload = Await.inBackground(uploading::upload);
      CompletableFuture<Boolean> look = Await.inBackground(manual::look);
      assertThat(automatic.upload()).isTrue();
      Await.until(
          "all three wait",
          () -> server.sql("select 1 from pg_locks where not granted").size() == 3);
      assertThat(
              server.sql(
                  "select 1 from pg_locks where relation = 'member_change'::regclass"
                      + " and mode = 'RowExclusiveLock'"))
          .hasSize(1);

      kill.run();

      assertThat(upload.join()).isFalse();
      assertThat(look.join()).isFalse();
    }
    recovery.run();

    for (GrowingTrial trial : new GrowingTrial[] {uploading, manual, automatic}) {
      trial.check();
      assertThat(StoredChain.of(trial.trial.trial()).actions()).doesNotContain("look.failed");
    }
    assertThat(uploading.trial.status().get("dataVersion").asInt()).isOne();
    assertThat(manual.looks()).isOne();
    assertThat(automatic.looks()).isEqualTo(2);
    assertThat(uploading.upload()).isTrue();
    assertThat(manual.look()).isTrue();
    uploading.check();
    manual.check();
    assertThat(StoredChain.of(server).verify().fault()).isNull();
  }

  private static GrowingTrial afterOneLook(boolean automatic, long seed) {
    GrowingTrial trial = new GrowingTrial(server, automatic, 200, seed);
    assertThat(trial.upload() && (automatic || trial.look())).isTrue();
    trial.check();
    return trial;
  }
}

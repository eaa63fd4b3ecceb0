package org.pemax.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

class AuditLogIT {
  private final Server server = Server.shared();

  @Test
  void racingRefusalsFormOneSoundChain() {
    TestTrial trial = server.newTrial();
    StoredChain chain = StoredChain.of(trial);
    int before = chain.entries().size();
    Runnable tenRefusals =
        () -> {
          for (int i = 0; i < 10; i++) {
            trial.sponsor().put(trial.path("members/sponsor"), Map.of("role", "chair")).expect(403);
          }
        };
    IntStream.range(0, 6)
        .mapToObj(i -> CompletableFuture.runAsync(tenRefusals, task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(chain.verify().fault()).isNull();
    assertThat(chain.entries()).hasSize(before + 60);
    assertThat(chain.last("access.refused").toString())
        .contains("\"actor\":\"sponsor\"", "\"outcome\":\"refused\"", "members/sponsor");
  }

  @Test
  void anEntryDoesNotWaitForTheTrialsWriter() throws SQLException {
    TestTrial trial = server.newTrial();
    try (Connection upload = server.credentials().owner().connect();
        Statement sql = upload.createStatement()) {
      upload.setAutoCommit(false);
      sql.execute("select from trial where id = '" + trial.id() + "' for update");
      trial.sponsor().put(trial.path("members/sponsor"), Map.of()).expect(403);
      assertThat(StoredChain.of(trial).actions()).endsWith("access.refused");
    }
  }

  @Test
  void theDatabaseRefusesChangesEvenFromTheOwner() {
    Map<String, String> columnOfTable =
        Map.of(
            "audit_entry", "hash",
            "checkpoint", "hash",
            "look", "hash",
            "signature", "hash",
            "protocol_version", "digest",
            "data_version", "digest",
            "member_change", "arm",
            "amendment_request", "reason",
            "signing_key", "public_key");
    columnOfTable.forEach(
        (table, column) -> {
          for (String change :
              List.of("update %s set %s = ''", "delete from %s", "truncate %s cascade")) {
            assertThatThrownBy(() -> server.sql(change.formatted(table, column)))
                .hasMessageContaining(table + " is append-only");
          }
        });
    assertThatThrownBy(() -> server.sql("truncate trial cascade"))
        .hasMessageContaining("is append-only");
  }

  @Test
  void requestsWithNoCredentialsAreRecordedOnceAnHour() {
    server.anonymous().get("trials").expect(401);
    server.anonymous().get("users").expect(401);
    assertThat(StoredChain.of(server).actionsOf("anonymous")).containsOnlyOnce("access.refused");
  }

  @Test
  void theServersRoleCannotLiftTheProtection() throws SQLException {
    try (Connection connection = server.credentials().server().connect();
        Statement sql = connection.createStatement()) {
      for (String attempt :
          List.of(
              "delete from audit_entry",
              "truncate account cascade",
              "alter table audit_entry disable trigger append_only",
              "drop table checkpoint",
              "create table other ()",
              "delete from flyway_schema_history")) {
        assertThatThrownBy(() -> sql.execute(attempt))
            .hasMessageMatching("ERROR: (permission denied|must be owner)(?s).*");
      }
    }
  }
}

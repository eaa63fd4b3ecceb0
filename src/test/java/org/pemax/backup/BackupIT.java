package org.pemax.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pemax.testing.ExternalDatabase.sql;
import static org.pemax.testing.Server.PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.audit.KeyFolder;
import org.pemax.cli.Cli;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.testing.ExternalDatabase;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/** Backs up a busy server, and restores into external databases. */
class BackupIT {
  @TempDir static Path folder;
  private static Server source;
  private static MonitoredTrial drs;
  private static Path file;

  @TempDir Path home;

  @BeforeAll
  static void backUpWhileTrialsAreCreated() {
    source = Server.start(Map.of());
    drs = MonitoredTrial.drs(source, 2);
    drs.decide(2, "continue", "Tab\t, line\n, \\N, \\. and é stay text").ok();
    drs.trial().statistician().post(drs.path("looks/2/reviews"), Map.of("password", PASSWORD)).ok();
    FormClient.loggedIn(source, source.newAccount());
    file = folder.resolve("pemax.zip");
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 2000 && !done.get(); i++) {
                source.newEmptyTrial();
              }
            });
    try {
      assertThat(new Operator(source.home(), Map.of()).run(0, "backup", file)).hasLineCount(2);
    } finally {
      done.set(true);
      writer.join();
    }
  }

  @AfterAll
  static void stop() {
    source.close();
  }

  @Test
  void theTrialGoesOnElsewhereUnderARestrictedRole() throws IOException {
    ExternalDatabase database = ExternalDatabase.beside(source);
    try (Server copy = Server.unstarted(database.variables())) {
      assertThat(new Operator(copy.home(), database.variables()).run(0, "restore", file))
          .startsWith("Restored ")
          .contains("trial/" + drs.trial().id())
          .endsWith("Every audit chain verifies.\n");
      copy.restart();
      MonitoredTrial moved = new MonitoredTrial(new TestTrial(copy, drs.trial().id()));

      assertThat(moved.looks()).isEqualTo(drs.looks());
      assertThat(copy.admin().get("public-key").text())
          .isEqualTo(source.admin().get("public-key").text());
      moved.upload(Fixtures.data("drs.csv"), "completeThrough=1976-07-01").ok();
      moved.awaitLooks(3);
      moved.decide(3, "stop", "Clear benefit").expect(201);
      // What an auditor took from the original still fits the copy.
      Path key = home.resolve("public-key.pem");
      Files.writeString(key, KeyFolder.in(source.home()).current().pem());
      Path checkpoint = home.resolve("checkpoint.json");
      Files.writeString(checkpoint, Json.write(StoredChain.of(drs.trial()).checkpoints().get(0)));
      Path bundle = home.resolve("bundle.zip");
      Files.write(bundle, moved.trial().auditor().get(moved.path("audit/bundle")).ok().bytes());
      Cli verified =
          Cli.run("verify", bundle, "--public-key", key, "--checkpoint", checkpoint, "--json");
      assertThat(verified.json().findValuesAsText("agreement"))
          .containsExactly("identical", "identical", "identical");

      assertThat(
              sql(
                  database.owner(),
                  "select distinct usename from pg_stat_activity where datname = current_database()"
                      + " and application_name = 'pemax'"))
          .containsExactly(database.server().user());
      for (String statement :
          List.of(
              "delete from look",
              "alter table look disable trigger append_only",
              "drop table signature",
              "create table other ()",
              "delete from flyway_schema_history")) {
        assertThatThrownBy(() -> sql(database.server(), statement))
            .hasMessageMatching("(?s)ERROR: (permission denied|must be owner).*");
      }

      Path again = home.resolve("again.zip");
      Backup.make(new Operator(copy.home(), database.variables()).settings(), again);
      assertThat(Restore.run(emptyTarget().settings(), again).sound()).isTrue();
    }
  }

  @Test
  void theCopyIsOneMomentOfTheDatabaseWithoutItsSessions() throws IOException {
    ExternalDatabase database = ExternalDatabase.beside(source);

    Restore.Result result = Restore.run(new Operator(home, database.variables()).settings(), file);

    assertThat(result.sound()).isTrue();
    for (String table : List.of("account", "member_change", "look", "signature")) {
      String rows = "select to_json(t)::text from " + table + " t order by 1";
      assertThat(sql(database.owner(), rows)).isNotEmpty().isEqualTo(source.sql(rows));
    }
    // Trials and their chains are copied at different times, and both kept growing.
    assertThat(sql(database.owner(), "select distinct chain from audit_entry"))
        .containsExactlyInAnyOrderElementsOf(result.chains().keySet());
    assertThat(
            sql(database.owner(), "select chain from audit_entry where action = 'backup.restored'"))
        .containsExactlyInAnyOrderElementsOf(result.chains().keySet());
    assertThat(source.sql("select hash from browser_session")).isNotEmpty();
    assertThat(sql(database.owner(), "select hash from browser_session")).isEmpty();
    for (Path secret : List.of(file, home.resolve("keys/signing.pem"))) {
      assertThat(Files.getPosixFilePermissions(secret))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Operator running = new Operator(source.home(), Map.of());
    assertThat(running.run(2, "backup", file)).contains("exists").hasLineCount(1);
    assertRefused(running, file, "Another pemax is using");

    ExternalDatabase database = ExternalDatabase.beside(source);
    Operator target = new Operator(home, database.variables());
    sql(database.owner(), "create table of_another_program ()");
    assertRefused(target, file, "not empty");
    sql(database.owner(), "drop table of_another_program");

    Path key = Files.createDirectory(home.resolve("keys")).resolve("signing.pem");
    Files.writeString(key, "another key");
    assertRefused(target, file, "another server's key");
    Files.delete(key);

    Restore.run(target.settings(), file);
    assertRefused(target, file, "not empty");
  }

  @Test
  void aBackupThatDoesNotLoadLeavesNoRowAndNoKey() throws IOException {
    ExternalDatabase database = ExternalDatabase.beside(source);
    Operator target = new Operator(home, database.variables());
    Edits edits = new Edits(file, folder);

    assertRefused(target, edits.raw("tables/look.tsv", rows -> rows + rows), "damaged");
    assertThat(sql(database.owner(), "select 1 from pg_tables where schemaname = 'public'"))
        .isEmpty();
    assertRefused(
        target, edits.sealed("tables/signature.tsv", rows -> rows + rows), "does not load");
    assertRefused(
        target,
        edits.raw(Manifest.ENTRY, json -> json.replace("\"audit_sequence\"", "\"other\"")),
        "table look is not that of schema");
    assertRefused(
        target,
        edits.raw(Manifest.ENTRY, json -> json.replaceFirst("\\[", "[" + "1, ".repeat(100))),
        "Use a later release");

    assertThat(sql(database.owner(), "select username from account")).isEmpty();
    assertThat(home).isEmptyDirectory();
    assertThat(Restore.run(target.settings(), file).sound()).isTrue();
  }

  @Test
  void aBrokenChainIsRestoredAndReported() throws IOException {
    Path broken =
        new Edits(file, folder)
            .sealed("tables/audit_entry.tsv", rows -> rows.replace(":\"chair\"", ":\"admin\""));

    assertThat(emptyTarget().run(1, "restore", broken))
        .containsPattern(drs.trial().id() + ": FAILED. Entry \\d+ has been edited");
  }

  @Test
  void aBackupWithAnotherServersKeyIsRefused() throws IOException {
    Path key = Files.createDirectory(home.resolve("keys")).resolve("signing.pem");
    Files.copy(Server.shared().home().resolve("keys/signing.pem"), key);
    Map<String, String> database =
        new ExternalDatabase(source.credentials().owner(), source.credentials().server())
            .variables();

    assertThatThrownBy(
            () -> Backup.make(new Operator(home, database).settings(), home.resolve("new.zip")))
        .hasMessageContaining("never been served with the key");
    assertThat(home.toFile().list()).containsExactly("keys");
  }

  private Operator emptyTarget() {
    return new Operator(home.resolve("new"), ExternalDatabase.beside(source).variables());
  }

  private static void assertRefused(Operator target, Path backup, String cause) {
    assertThatThrownBy(() -> Restore.run(target.settings(), backup))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}

package org.pemax.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.study.DatabaseFixtureStudy;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.ReferenceLooks;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/**
 * Opens each database that {@link DatabaseFixtureStudy} has kept, and runs its trial to the end.
 */
class OldDatabasesIT {
  static List<Path> fixtures() {
    return Stream.of(DatabaseFixtureStudy.FOLDER.toFile().listFiles())
        .map(File::toPath)
        .sorted(Comparator.comparingInt(OldDatabasesIT::schema))
        .toList();
  }

  private static int schema(Path fixture) {
    return Integer.parseInt(fixture.getFileName().toString().replaceAll("\\D", ""));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void itsTrialGoesOnAfterTheMigrations(Path fixture, @TempDir Path folder) throws IOException {
    try (Server server = Server.unstarted(Map.of());
        BackupFile kept = BackupFile.open(fixture)) {
      Operator operator = new Operator(server.home(), Map.of());
      assertThat(operator.run(0, "restore", fixture)).endsWith("Every audit chain verifies.\n");
      // The newest has had every migration that the others have.
      if (fixture.equals(fixtures().get(fixtures().size() - 1))) {
        // With the server stopped, a backup starts the embedded database for itself.
        Manifest migrated = Backup.make(operator.settings(), folder.resolve("migrated.zip"));
        assertThat(migrated.migrations())
            .as("Checksums of the migrations; one that a database has had must not be edited")
            .startsWith(kept.manifest().migrations().toArray(Integer[]::new));
      }

      server.restart();
      MonitoredTrial drs = new MonitoredTrial(new TestTrial(server, DatabaseFixtureStudy.TRIAL));
      JsonNode old = drs.looks().get("looks");
      assertThat(old).hasSize(2);
      assertThat(old.get(1).get("signatures")).hasSize(2);
      drs.trial().chair().get(drs.path("looks/2/reports/closed.html")).ok();

      drs.upload(Fixtures.data("drs.csv"), "completeThrough=1982-01-01").ok();
      drs.awaitLooks(5);
      ReferenceLooks.assertAgrees(
          drs.looks(), Fixtures.reference("looks-drs-five-looks.json").get("expected"), "looks");
      JsonNode check = drs.trial().auditor().post(drs.path("audit/verify")).ok().json();
      assertThat(check.get("difference").isNull()).as(check.toString()).isTrue();
      for (StoredChain chain : List.of(StoredChain.of(server), StoredChain.of(drs.trial()))) {
        assertThat(chain.verify().fault()).isNull();
        assertThat(chain.verify().signedThrough()).isPositive();
      }
    }
  }
}

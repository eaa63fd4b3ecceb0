package org.pemax.study;

import static org.pemax.testing.Server.PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.pemax.backup.Backup;
import org.pemax.backup.Manifest;
import org.pemax.platform.Settings;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;

/**
 * Keeps a database of today's schema, as a backup, for later migrations to open. Its signing key is
 * made for this file and signs nothing else.
 */
public final class DatabaseFixtureStudy {
  public static final Path FOLDER = Path.of("src/test/resources/database");
  public static final String TRIAL = "trial-1";

  private DatabaseFixtureStudy() {}

  public static void main(String[] arguments) throws IOException {
    try (Server server = Server.start(Map.of())) {
      monitor(server);
      Path made = server.home().resolve("fixture.zip");
      Manifest manifest =
          Backup.make(new Settings(Map.of("PEMAX_HOME", server.home().toString())), made);
      Path kept = FOLDER.resolve("schema-" + manifest.schemaVersion() + ".zip");
      Files.createDirectories(FOLDER);
      Files.copy(made, kept, StandardCopyOption.REPLACE_EXISTING);
      manifest.tables().forEach((name, table) -> System.out.println(name + " " + table.rows()));
      System.out.println("Wrote " + kept);
    }
  }

  /** Two looks, two signatures, a token, and a correction that is then taken back. */
  private static void monitor(Server server) throws IOException {
    MonitoredTrial drs = MonitoredTrial.drs(server, 2);
    drs.trial().statistician().post(drs.path("looks/2/reviews"), Map.of("password", PASSWORD)).ok();
    drs.decide(2, "continue", "More follow-up is wanted").ok();
    String rows = Files.readString(Fixtures.data("drs.csv"));
    drs.upload(rows.replace("adult,28,9", "adult,29,9"), "reason=Age+corrected").ok();
    drs.upload(rows, "reason=Correction+taken+back").ok();
    drs.trial().dataManager().post(drs.path("tokens"), Map.of("name", "nightly upload")).ok();
    server.admin().post("checkpoints").ok();
  }
}

package org.pemax.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.FlywayException;
import org.pemax.access.Actor;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.ChainVerifier;
import org.pemax.audit.KeyFolder;
import org.pemax.input.BadInputException;
import org.pemax.platform.Database;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.Settings;

/**
 * Fills an empty database and key folder from a backup: migrates to the backup's schema, loads it
 * in one transaction, and migrates on. A restore that is cut short leaves at most empty tables and
 * the backup's own keys, and can be run again.
 */
public final class Restore {
  /** What was restored, the schema that it now has, and how each chain stood in the backup. */
  public record Result(
      Manifest backup, int schemaVersion, Map<String, ChainVerifier.Result> chains) {
    public boolean sound() {
      return chains.values().stream().allMatch(ChainVerifier.Result::sound);
    }
  }

  private static final String TARGETS =
      " Restore into a new PEMAX_HOME, or with PEMAX_DB_URL naming an empty database.";

  private final BackupFile backup;
  private final Manifest manifest;
  private final KeyFolder keys;
  private final Migrations migrations;

  private Restore(BackupFile backup, KeyFolder keys) throws IOException {
    this.backup = backup;
    this.manifest = backup.manifest();
    this.keys = keys;
    this.migrations = new Migrations();
  }

  /** A backup with a broken chain is restored all the same: it may be the only copy there is. */
  public static Result run(Settings settings, Path file) {
    try (BackupFile backup = BackupFile.open(file)) {
      return new Restore(backup, KeyFolder.in(settings.home())).into(settings);
    } catch (IOException | SQLException | FlywayException e) {
      throw new BadInputException("Nothing was restored: " + Catalogue.cause(e), e);
    }
  }

  private Result into(Settings settings) throws IOException, SQLException {
    BadInputException.require(
        manifest.schemaVersion() <= migrations.latest(),
        "The backup has schema %s, and this pemax knows only up to %s. Use a later release."
            .formatted(manifest.schemaVersion(), migrations.latest()));
    List<String> missingKeys = missingKeys();
    try (Database database = Database.open(settings)) {
      try (Connection connection = database.owner().connect()) {
        Catalogue target = new Catalogue(connection);
        requireEmpty(target);
        migrations.run(database, manifest.schemaVersion());
        load(target);
        // Before the commit, so that no server ever finds these rows without their key.
        writeKeys(missingKeys);
        connection.commit();
      }
      return finish(database);
    }
  }

  private List<String> missingKeys() throws IOException {
    List<String> missing = new ArrayList<>();
    for (String name : manifest.keys().keySet()) {
      Path file = keys.folder().resolve(name);
      if (Files.exists(file)) {
        BadInputException.require(
            Arrays.equals(Files.readAllBytes(file), backup.key(name)),
            file + " is another server's key. Restore into a new PEMAX_HOME.");
      } else {
        missing.add(name);
      }
    }
    return missing;
  }

  private void requireEmpty(Catalogue target) throws SQLException {
    int version = target.migrations().size();
    for (String table : target.tables().keySet()) {
      BadInputException.require(
          version > 0 && version <= manifest.schemaVersion() && !target.hasRows(table),
          "The database is not empty." + TARGETS);
    }
  }

  private void load(Catalogue target) throws IOException, SQLException {
    target.begin();
    Map<String, List<String>> tables = target.tables();
    target.lock(tables.keySet(), "exclusive");
    // A server or another restore may have come first.
    requireEmpty(target);
    BadInputException.require(
        tables.keySet().containsAll(manifest.tables().keySet()),
        "The backup has a table that is not in schema " + manifest.schemaVersion() + " of pemax.");
    for (Map.Entry<String, List<String>> table : tables.entrySet()) {
      loadTable(target, table.getKey(), table.getValue());
    }
    for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
      target.setSequence(sequence.getKey(), sequence.getValue());
    }
    target.execute("analyze " + Catalogue.quote(tables.keySet()));
  }

  private void loadTable(Catalogue target, String name, List<String> columns) throws IOException {
    Manifest.Table saved = manifest.tables().get(name);
    String refusal = "Nothing was restored: the backup's table " + name;
    if (saved == null || !saved.columns().equals(columns)) {
      throw new BadInputException(
          refusal + " is not that of schema " + manifest.schemaVersion() + " of pemax.");
    }
    String copy =
        "copy %s (%s) from stdin".formatted(Catalogue.quote(name), Catalogue.quote(columns));
    try (InputStream rows = backup.table(name)) {
      BadInputException.require(
          target.copier().copyIn(copy, rows) == saved.rows(), refusal + " has lost rows.");
    } catch (SQLException e) {
      throw new BadInputException(refusal + " does not load: " + Catalogue.cause(e), e);
    }
  }

  private void writeKeys(List<String> names) throws IOException {
    PrivateFiles.folder(keys.folder().resolveSibling(".").normalize());
    PrivateFiles.folder(keys.folder());
    for (String name : names) {
      PrivateFiles.write(keys.folder().resolve(name), backup.key(name));
    }
  }

  /** Whatever followed the backup is gone, so each chain says that it was restored. */
  private Result finish(Database database) {
    try (Connection connection = database.server().connect()) {
      migrations.run(database, migrations.latest());
      Catalogue restored = new Catalogue(connection);
      restored.begin();
      Map<String, ChainVerifier.Result> chains = new StoredChains(restored).verify(keys.trusted());
      Map<String, String> detail = Map.of("backupMadeAt", manifest.madeAt());
      String actor = Actor.OPERATOR.username();
      for (String trial : restored.column("select id from trial order by id")) {
        AuditLog.append(
            connection, AuditEvent.inTrial(trial, actor, "backup.restored").detail(detail));
      }
      AuditLog.append(connection, AuditEvent.onServer(actor, "backup.restored").detail(detail));
      connection.commit();
      return new Result(manifest, migrations.latest(), chains);
    } catch (SQLException | FlywayException e) {
      throw new BadInputException(
          "The backup was loaded, but not migrated and verified: " + Catalogue.cause(e), e);
    }
  }
}

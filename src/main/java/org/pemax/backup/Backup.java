package org.pemax.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.audit.Canonical;
import org.pemax.audit.KeyFolder;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.platform.Database;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.Settings;

/** Writes one snapshot of the database, and the keys, to a file that only its owner can read. */
public final class Backup {
  /** Saved without their rows: a restore must not reopen a session that has been ended. */
  private static final Set<String> PASSING =
      Set.of("browser_session", "oidc_attempt", "login_failure");

  private final Catalogue database;
  private final KeyFolder keys;
  private final ZipOutputStream zip;

  private Backup(Catalogue database, KeyFolder keys, ZipOutputStream zip) {
    this.database = database;
    this.keys = keys;
    this.zip = zip;
  }

  /** The file appears only once it is whole, on disk and read back. */
  public static Manifest make(Settings settings, Path file) {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    BadInputException.require(
        !Files.exists(file, LinkOption.NOFOLLOW_LINKS), file + " exists. Name a new file.");
    BadInputException.require(Files.isDirectory(folder), "There is no folder " + folder + ".");
    BadInputException.require(
        Files.isWritable(folder), "No permission to write in " + folder + ".");
    KeyFolder keys = KeyFolder.in(settings.home());
    String keyId = keys.current().id();
    try (Database running = Database.join(settings);
        Connection connection = running.server().connect()) {
      Path draft = Files.createTempFile(folder, ".pemax-backup-", ".draft");
      draft.toFile().deleteOnExit();
      try {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
          zip.setLevel(Deflater.BEST_SPEED);
          new Backup(new Catalogue(connection), keys, zip).write(keyId);
        }
        return publish(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      String cause = e instanceof FileSystemException ? "no access to " : "";
      throw new BadInputException("Cannot write " + file + ": " + cause + e.getMessage(), e);
    } catch (SQLException e) {
      throw new BadInputException("No backup was made: " + Catalogue.cause(e), e);
    }
  }

  private static Manifest publish(Path draft, Path file) throws IOException {
    try (BackupFile written = BackupFile.open(draft)) {
      PrivateFiles.sync(draft);
      Files.move(draft, file);
      PrivateFiles.sync(draft.resolveSibling("."));
      return written.manifest();
    }
  }

  private void write(String keyId) throws IOException, SQLException {
    database.connection().setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    database.connection().setReadOnly(true);
    database.begin();
    String madeAt = Canonical.time(Instant.now());
    List<Integer> migrations = database.migrations();
    BadInputException.require(!migrations.isEmpty(), "The database holds nothing of pemax.");
    Map<String, List<String>> columns = database.tables();
    // Holds off a migration, and nothing else.
    database.lock(columns.keySet(), "access share");
    BadInputException.require(
        database.column("select id from signing_key").contains(keyId),
        "This database has never been served with the key in %s. Set PEMAX_HOME as for its server."
            .formatted(keys.folder()));
    Map<String, Manifest.Table> tables = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> table : columns.entrySet()) {
      tables.put(table.getKey(), writeTable(table.getKey(), table.getValue()));
    }
    // Sequences are outside the snapshot. Read after it, they are past every number in it.
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT, madeAt, migrations, tables, database.sequences(), writeKeys());
    writeEntry(Manifest.ENTRY, Json.writeIndented(manifest).getBytes(UTF_8));
  }

  private Manifest.Table writeTable(String name, List<String> columns)
      throws IOException, SQLException {
    String copy =
        "copy (select %s from %s where %s) to stdout"
            .formatted(Catalogue.quote(columns), Catalogue.quote(name), !PASSING.contains(name));
    MessageDigest digest = DigestUtils.getSha256Digest();
    zip.putNextEntry(new ZipEntry(Manifest.tableEntry(name)));
    OutputStream out = new BufferedOutputStream(new DigestOutputStream(zip, digest), 1 << 16);
    long rows = database.copier().copyOut(copy, out);
    out.flush();
    return new Manifest.Table(columns, rows, HexFormat.of().formatHex(digest.digest()));
  }

  private Map<String, String> writeKeys() throws IOException {
    Map<String, String> digests = new LinkedHashMap<>();
    try (var files = Files.newDirectoryStream(keys.folder(), Files::isRegularFile)) {
      for (Path file : files) {
        String name = keys.folder().relativize(file).toString();
        if (Manifest.isKeyName(name)) {
          byte[] bytes = Files.readAllBytes(file);
          writeEntry(Manifest.keyEntry(name), bytes);
          digests.put(name, DigestUtils.sha256Hex(bytes));
        }
      }
    }
    return digests;
  }

  private void writeEntry(String name, byte[] bytes) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(bytes);
  }
}

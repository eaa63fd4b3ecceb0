package org.pemax.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.input.Names;

/** An open backup, every part of which has been checked against its digest. */
final class BackupFile implements AutoCloseable {
  private static final int MOST_BYTES_IN_MEMORY = 1 << 20;

  private final ZipFile zip;
  private final Manifest manifest;

  private BackupFile(ZipFile zip) throws IOException {
    this.zip = zip;
    this.manifest = readManifest();
    for (Map.Entry<String, Manifest.Table> table : manifest.tables().entrySet()) {
      check(Manifest.tableEntry(table.getKey()), table.getValue().sha256());
    }
    for (Map.Entry<String, String> key : manifest.keys().entrySet()) {
      check(Manifest.keyEntry(key.getKey()), key.getValue());
    }
  }

  /** Refuses a file that is not a whole backup. */
  static BackupFile open(Path file) {
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        return new BackupFile(zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "%s is damaged, or is not a backup of pemax: %s.".formatted(file, e.getMessage()), e);
    }
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream table(String name) throws IOException {
    return zip.getInputStream(entry(Manifest.tableEntry(name)));
  }

  byte[] key(String name) throws IOException {
    return bytes(Manifest.keyEntry(name));
  }

  private Manifest readManifest() throws IOException {
    byte[] bytes = bytes(Manifest.ENTRY);
    // No digest covers the manifest itself, and ZipFile does not compare checksums.
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry(Manifest.ENTRY).getCrc()) {
      throw new ZipException(Manifest.ENTRY + " does not match its checksum");
    }
    String what = "The backup's manifest";
    return Manifest.read(new Field(Json.parse(bytes, what), what));
  }

  private void check(String name, String sha256) throws IOException {
    try (InputStream in = zip.getInputStream(entry(name))) {
      if (!DigestUtils.sha256Hex(in).equals(sha256)) {
        throw new ZipException(Names.quote(name) + " does not match its digest");
      }
    }
  }

  private byte[] bytes(String name) throws IOException {
    try (InputStream in = zip.getInputStream(entry(name))) {
      byte[] bytes = in.readNBytes(MOST_BYTES_IN_MEMORY);
      if (in.read() >= 0) {
        throw new ZipException(Names.quote(name) + " is too large");
      }
      return bytes;
    }
  }

  private ZipEntry entry(String name) throws ZipException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(Names.quote(name) + " is missing");
    }
    return entry;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

package org.pemax.platform.postgres;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.pemax.input.BadInputException;
import org.pemax.platform.PrivateFiles;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that the application carries. */
public final class Binaries {
  /** Named for the version in pom.xml, so that an upgrade unpacks afresh. */
  public static final String FOLDER = "postgresql-17.12.0";

  private Binaries() {}

  /** Unpacks the programs into {@code parent} unless they are there, and returns their folder. */
  public static Path unpack(Path parent) throws IOException {
    Path folder = parent.resolve(FOLDER);
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Path draft = parent.resolve(FOLDER + ".draft");
    PrivateFiles.deleteTree(draft);
    try (InputStream packed = archive();
        TarArchiveInputStream tar =
            new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path target = draft.resolve(entry.getName()).normalize();
        if (entry.isDirectory() || !target.startsWith(draft)) {
          continue;
        }
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
          Files.createLink(target, draft.resolve(entry.getLinkName()));
        } else {
          Files.copy(tar, target);
          boolean program = (entry.getMode() & 0b001_000_000) != 0;
          Files.setPosixFilePermissions(
              target, PosixFilePermissions.fromString(program ? "rwxr-xr-x" : "rw-r--r--"));
        }
      }
    }
    return Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
  }

  private static InputStream archive() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system = name.startsWith("mac") ? "darwin" : name;
    String processor =
        switch (System.getProperty("os.arch")) {
          case "amd64", "x86_64" -> "x86_64";
          case "aarch64" -> "arm_64";
          default -> System.getProperty("os.arch");
        };
    InputStream archive =
        Thread.currentThread()
            .getContextClassLoader()
            .getResourceAsStream("postgres-" + system + "-" + processor + ".txz");
    if (archive == null) {
      throw new BadInputException(
          "This build has no embedded PostgreSQL for %s on %s. Set PEMAX_DB_URL to an external one."
              .formatted(system, processor));
    }
    return archive;
  }
}

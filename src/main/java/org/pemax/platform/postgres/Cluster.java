package org.pemax.platform.postgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.pemax.platform.PrivateFiles;

/** One PostgreSQL data folder and the process that serves it. */
final class Cluster {
  // On the command line, so that no edit of postgresql.conf weakens them.
  private static final String OPTIONS =
      "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=on"
          + " -c synchronous_commit=on -c full_page_writes=on -c timezone=UTC -c log_timezone=UTC"
          // Errors and statements can quote rows.
          + " -c log_min_messages=log -c log_min_error_statement=panic"
          + " -c log_error_verbosity=terse -c log_checkpoints=off";

  private final Path folder;
  private final Path data;
  private final Programs programs;

  Cluster(Path home) throws IOException {
    folder = PrivateFiles.folder(home.resolve("database"));
    data = folder.resolve("data");
    programs = Programs.of(home, folder);
  }

  boolean exists() {
    return Files.exists(data);
  }

  Path log() {
    return folder.resolve("postgresql.log");
  }

  /** Builds the folder under another name, so that a crash leaves no half of one. */
  void create(String superuserPassword) throws IOException {
    try (var leftovers = Files.newDirectoryStream(folder, "draft-*")) {
      for (Path leftover : leftovers) {
        PrivateFiles.deleteTree(leftover);
      }
    }
    Path draft = folder.resolve("draft-" + ProcessHandle.current().pid());
    Path password = folder.resolve("draft-password");
    PrivateFiles.write(password, superuserPassword);
    programs.handOver(password);
    try {
      programs.run(
          "initdb",
          "--pgdata=" + draft,
          "--username=postgres",
          "--pwfile=" + password,
          "--auth=scram-sha-256",
          "--data-checksums",
          "--encoding=UTF8",
          "--locale=C");
    } finally {
      Files.delete(password);
    }
    Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Call only when {@link #process} is empty. */
  void start(int port) throws IOException {
    // Its number may be another program's by now. PostgreSQL still refuses to start while any
    // process holds this folder's shared memory.
    Files.deleteIfExists(data.resolve("postmaster.pid"));
    control("start", "--log=" + log(), "--options=-p " + port + " " + OPTIONS);
  }

  void stop() throws IOException {
    if (process().isPresent()) {
      control("stop", "--mode=fast", "--silent");
    }
  }

  private void control(String action, String first, String second) throws IOException {
    programs.run("pg_ctl", action, "--pgdata=" + data, "--wait", "--timeout=600", first, second);
  }

  /** The process named in the folder's pid file, if it is PostgreSQL serving this very folder. */
  Optional<ProcessHandle> process() throws IOException {
    List<String> lines;
    try {
      lines = Files.readAllLines(data.resolve("postmaster.pid"));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
    return lines.stream()
        .limit(1)
        .filter(line -> line.matches("[0-9]{1,10}"))
        .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
        .filter(this::servesThisFolder)
        .findFirst();
  }

  private boolean servesThisFolder(ProcessHandle process) {
    if (Files.isDirectory(Path.of("/proc/self"))) {
      // PostgreSQL works in its data folder; this holds under any spelling of the path.
      Path details = Path.of("/proc", Long.toString(process.pid()));
      try {
        return Files.readString(details.resolve("comm")).strip().equals("postgres")
            && Files.isSameFile(details.resolve("cwd"), data);
      } catch (IOException e) {
        // Gone, or another user's, whose command line can still be read.
      }
    }
    return process.info().commandLine().orElse("").contains("/postgres -D " + data + " ");
  }
}

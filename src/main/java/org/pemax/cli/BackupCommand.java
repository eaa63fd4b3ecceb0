package org.pemax.cli;

import java.nio.file.Path;
import org.pemax.backup.Backup;
import org.pemax.backup.Manifest;
import org.pemax.platform.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Save the database and the keys in one file, also while the server runs.",
    footer = {"", "Run it with the server's PEMAX_* variables."})
final class BackupCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "FILE", description = "A file that does not exist yet.")
  Path file;

  @Mixin Output output = new Output();

  @Override
  public void run() {
    Manifest saved = Backup.make(Settings.fromEnvironment(), file);
    output.print(
        saved,
        out -> {
          out.printf(
              "Saved %s rows of schema %s and the keys in %s.%n",
              saved.rows(), saved.schemaVersion(), file);
          out.println("It holds unblinded data and the signing key, and is not encrypted.");
        });
  }
}

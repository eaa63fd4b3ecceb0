package org.pemax.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.pemax.audit.ChainVerifier;
import org.pemax.backup.Restore;
import org.pemax.platform.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Load a backup into an empty database, and verify its audit chains.",
    footer = {"", "Run it with the PEMAX_* variables of the new server, before its first start."})
final class RestoreCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "FILE", description = "Written by pemax backup.")
  Path file;

  @Mixin Output output = new Output();

  @Override
  public Integer call() {
    Restore.Result result = Restore.run(Settings.fromEnvironment(), InputFiles.readable(file));
    output.print(result, out -> describe(result, out));
    return result.sound() ? PemaxCommand.DONE : PemaxCommand.VERIFICATION_FAILED;
  }

  private static void describe(Restore.Result result, PrintWriter out) {
    out.printf(
        "Restored %s rows and the keys, as of %s.%n",
        result.backup().rows(), result.backup().madeAt());
    if (result.schemaVersion() > result.backup().schemaVersion()) {
      out.printf(
          "Migrated from schema %s to %s.%n",
          result.backup().schemaVersion(), result.schemaVersion());
    }
    result.chains().forEach((name, chain) -> out.println("  " + name + ": " + standing(chain)));
    out.println(
        result.sound()
            ? "Every audit chain verifies."
            : "The data are restored, but an audit chain does not verify. Tell the auditors.");
  }

  private static String standing(ChainVerifier.Result chain) {
    if (!chain.sound()) {
      return "FAILED. " + chain.fault();
    }
    long signed = chain.signedThrough();
    return chain.entries() + " entries, " + (signed == 0 ? "none" : signed) + " under a checkpoint";
  }
}

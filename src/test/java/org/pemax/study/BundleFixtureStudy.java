package org.pemax.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pemax.engine.LookEngine;
import org.pemax.evidence.AuditedTrial;
import org.pemax.testing.Server;

/**
 * Writes the bundle that every later version must verify, with its key and an earlier checkpoint.
 * Each engine version has a folder of its own, so a new one never replaces a released one.
 */
public final class BundleFixtureStudy {
  private BundleFixtureStudy() {}

  public static void main(String... args) throws IOException {
    Path folder = Path.of("src/test/resources/bundles/engine-" + LookEngine.VERSION);
    try (Server server = Server.shared()) {
      AuditedTrial.run(server).save(Files.createDirectories(folder));
    }
    System.out.println("Wrote " + folder);
  }
}

package org.pemax.evidence;

import java.nio.file.Path;
import org.pemax.engine.LookEngine;

/** The bundles of {@link AuditedTrial} that {@code deploy/study bundle-fixture} wrote. */
final class KeptBundles {
  static final Path ALL = Path.of("src/test/resources/bundles");
  static final Path CURRENT = ALL.resolve("engine-" + LookEngine.VERSION);
  static final Path BUNDLE = CURRENT.resolve("bundle.zip");
  static final Path KEY = CURRENT.resolve("public-key.pem");
  static final Path CHECKPOINT = CURRENT.resolve("checkpoint.json");

  private KeptBundles() {}
}

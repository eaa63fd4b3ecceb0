package org.pemax.evidence.bundle;

import java.util.Optional;
import org.pemax.audit.AuditEntry;

/**
 * The names and forms of a bundle's files. A change needs a new version, and the old must stay
 * readable.
 */
public final class BundleFormat {
  public static final int VERSION = 1;
  public static final String MANIFEST = "manifest.json";
  public static final String README = "README.txt";
  public static final String LOG = "log.jsonl";
  public static final String CHECKPOINTS = "checkpoints.jsonl";
  public static final String KEYS = "keys/";

  /** The action of a bundle's last entry. */
  public static final String EXPORTED = "bundle.exported";

  private static final String BEFORE_HASH = "{\"hash\":\"";
  private static final String BEFORE_ENTRY = "\",\"entry\":";
  private static final int HASH_END = BEFORE_HASH.length() + 64;

  /** What the bundle says of itself. The log has the last word on each field. */
  public record Manifest(int format, String trial, long entries, String head) {}

  private BundleFormat() {}

  public static String protocol(int version) {
    return "protocols/" + version + ".json";
  }

  public static String data(int version) {
    return "data/" + version + ".tsv";
  }

  public static String look(int number) {
    return "looks/" + number + ".json";
  }

  public static String signature(int number) {
    return "signatures/" + number + ".json";
  }

  public static String key(String id) {
    return KEYS + id + ".pem";
  }

  /** JSON in which the hashed text stands byte for byte. */
  public static String logLine(AuditEntry entry) {
    return BEFORE_HASH + entry.hash() + BEFORE_ENTRY + entry.text() + "}";
  }

  /** Takes a line apart, and checks nothing else. Empty if it is not of that form. */
  public static Optional<AuditEntry> readLogLine(String line, String chain, long sequence) {
    if (!line.startsWith(BEFORE_HASH)
        || !line.startsWith(BEFORE_ENTRY, HASH_END)
        || !line.endsWith("}")) {
      return Optional.empty();
    }
    return Optional.of(
        new AuditEntry(
            chain,
            sequence,
            line.substring(BEFORE_HASH.length(), HASH_END),
            line.substring(HASH_END + BEFORE_ENTRY.length(), line.length() - 1)));
  }
}

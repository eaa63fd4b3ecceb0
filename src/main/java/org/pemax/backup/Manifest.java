package org.pemax.backup;

import java.util.List;
import java.util.Map;
import org.pemax.input.Field;

/**
 * What a backup holds.
 *
 * @param madeAt when the snapshot was taken, in UTC
 * @param migrations Flyway's checksum of each migration that the database had, from the first
 * @param sequences the last value of each sequence that has given one
 * @param keys the SHA-256 of each file in the key folder
 */
public record Manifest(
    int format,
    String madeAt,
    List<Integer> migrations,
    Map<String, Table> tables,
    Map<String, Long> sequences,
    Map<String, String> keys) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";

  /** One table, stored in the text format of PostgreSQL's COPY. */
  public record Table(List<String> columns, long rows, String sha256) {
    private static Table read(Field json) {
      return new Table(
          json.required("columns").list(Field::text),
          json.required("rows").wholeNumber(),
          json.required("sha256").text());
    }
  }

  static Manifest read(Field json) {
    if (json.required("format").integer() != FORMAT) {
      throw json.refusal("has a format that this version of pemax does not know.");
    }
    Manifest manifest =
        new Manifest(
            FORMAT,
            json.required("madeAt").text(),
            json.required("migrations").list(Field::integer),
            json.required("tables").map(Table::read),
            json.required("sequences").map(Field::wholeNumber),
            json.required("keys").map(Field::text));
    if (manifest.migrations.isEmpty() || !manifest.keys.containsKey("signing.pem")) {
      throw json.refusal("lacks the schema or the signing key.");
    }
    if (!manifest.keys.keySet().stream().allMatch(Manifest::isKeyName)) {
      throw json.refusal("names a key outside the key folder.");
    }
    return manifest;
  }

  /** Hidden files are drafts, or the workings of a mounted secret. */
  static boolean isKeyName(String name) {
    return name.matches("[^./\\x00][^/\\x00]*");
  }

  static String tableEntry(String table) {
    return "tables/" + table + ".tsv";
  }

  static String keyEntry(String file) {
    return "keys/" + file;
  }

  public int schemaVersion() {
    return migrations.size();
  }

  public long rows() {
    return tables.values().stream().mapToLong(Table::rows).sum();
  }
}

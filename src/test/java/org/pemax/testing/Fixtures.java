package org.pemax.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pemax.ingest.DataReader;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Dataset;

/** Trial data and expected values. Each reference file names the source of its values. */
public final class Fixtures {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path UNREDISTRIBUTABLE = Path.of("../shared/data");

  private Fixtures() {}

  /** A data file. Skips the test if its licence keeps it out of the project and it is absent. */
  public static Path data(String name) {
    Path own = RESOURCES.resolve("data").resolve(name);
    if (Files.exists(own)) {
      return own;
    }
    Path outside = UNREDISTRIBUTABLE.resolve(name);
    assumeTrue(Files.exists(outside), name + " may not be redistributed and is not at " + outside);
    return outside;
  }

  /** A data file's members, read by the default protocol. */
  public static Dataset dataset(String name) {
    return DataReader.read(data(name), Protocol.defaults().layout()).data();
  }

  /** A protocol from its fields, written with single quotes and without the outer braces. */
  public static Protocol protocol(String fields) {
    return Protocol.parse("{" + fields.replace('\'', '"') + "}");
  }

  public static JsonNode reference(String name) {
    try {
      return Json.parse(Files.readAllBytes(RESOURCES.resolve("reference").resolve(name)), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

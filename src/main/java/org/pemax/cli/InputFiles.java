package org.pemax.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;

/** The files named on a command line. */
final class InputFiles {
  private static final int MOST_JSON_BYTES = 16 << 20;

  private InputFiles() {}

  static Path readable(Path file) {
    BadInputException.require(Files.exists(file), "There is no file " + file + ".");
    BadInputException.require(!Files.isDirectory(file), file + " is a folder, not a file.");
    BadInputException.require(Files.isReadable(file), "No permission to read " + file + ".");
    return file;
  }

  /** With no file, the default protocol. */
  static Protocol protocol(@Nullable Path file) {
    return file == null ? Protocol.defaults() : Protocol.read(json(file, "protocol"));
  }

  /** A JSON file, whose fields are named from {@code root} in refusals. */
  static Field json(Path file, String root) {
    try (InputStream in = Files.newInputStream(readable(file))) {
      byte[] bytes = in.readNBytes(MOST_JSON_BYTES + 1);
      BadInputException.require(
          bytes.length <= MOST_JSON_BYTES, file + " is over 16 MB, too large for a " + root + ".");
      return new Field(Json.parse(bytes, file.toString()), root);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}

package org.pemax.study.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pemax.input.Json;

/** Runs other processes. Their errors go to this one's standard error. */
final class Programs {
  private Programs() {}

  /** Standard output; throws unless the exit status is 0. */
  static String run(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.onExit().join().exitValue();
      if (status != 0) {
        throw new IOException(command[0] + " ended with status " + status);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One row of peers.R; empty if R or a package is missing. */
  static Optional<JsonNode> peer(String row, String input) {
    try {
      String script = "src/test/resources/benchmark/peers.R";
      return Optional.of(Json.parse(run("Rscript", script, row, file(input)), "R's answer"));
    } catch (UncheckedIOException e) {
      System.err.println(
          "The peer did not run (%s). Install r-cran-jsonlite, r-cran-mvtnorm, r-cran-rpact and r-cran-survival."
              .formatted(e.getCause().getMessage()));
      return Optional.empty();
    }
  }

  /** The name of a file with this text, which lasts as long as this process. */
  static String file(String text) {
    try {
      Path file = Files.createTempFile("pemax-benchmark-", ".txt");
      file.toFile().deleteOnExit();
      return Files.writeString(file, text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

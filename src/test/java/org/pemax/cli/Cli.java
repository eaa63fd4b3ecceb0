package org.pemax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.pemax.input.Json;

/** One run of the command line inside this JVM. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = PemaxCommand.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Bad input exits with 2 and one line that names the cause, and prints no result. */
  void assertRefused(String cause) {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(cause).hasLineCount(1);
  }

  public JsonNode json() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + ": " + err);
    }
    return Json.parse(out, "standard output");
  }
}

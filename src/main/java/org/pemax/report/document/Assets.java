package org.pemax.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The style sheets and fonts that are packaged with the application. */
final class Assets {
  private Assets() {}

  static InputStream open(String name) {
    return Objects.requireNonNull(Assets.class.getResourceAsStream("/report/" + name), name);
  }

  static String text(String name) {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.pemax.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;

/** The style sheets and fonts that are packaged with the application. */
final class Assets {
  private Assets() {}

  private static InputStream open(String name) {
    return Objects.requireNonNull(Assets.class.getResourceAsStream("/report/" + name), name);
  }

  static TrueTypeFont font(String name) {
    try (InputStream in = open(name)) {
      TrueTypeFont font = new TTFParser().parseEmbedded(in);
      // A ligature has no character code, so a word with one could not be searched for or copied.
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String name) {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.pemax.trial.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of a UTF-8 text in lower-case hexadecimal, as {@code sha256sum} prints it. */
public final class TextDigest {
  private final MessageDigest digest;

  public TextDigest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** Adds the line and a line feed. */
  public void addLine(String line) {
    addLine(line.getBytes(UTF_8));
  }

  public void addLine(byte[] line) {
    digest.update(line);
    digest.update((byte) '\n');
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}

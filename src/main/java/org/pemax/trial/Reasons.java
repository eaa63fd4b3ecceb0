package org.pemax.trial;

import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.platform.Texts;

/** Checks on the reasons and rationales that go on record. */
public final class Reasons {
  private static final int LONGEST = 10_000;

  private Reasons() {}

  /** The text without outer spaces. It may have several lines, but must not be blank. */
  public static String required(@Nullable String text, String what) {
    String given = optional(text, what);
    if (given == null) {
      throw new BadInputException(what + " must not be empty: it goes on record.");
    }
    return given;
  }

  /** Null for a blank text. */
  public static @Nullable String optional(@Nullable String text, String what) {
    if (text == null || text.isBlank()) {
      return null;
    }
    Texts.line(text.replaceAll("[\t\r\n]", " "), what, LONGEST);
    return text.strip();
  }
}

package org.pemax.platform;

import org.pemax.input.BadInputException;

/** Checks on what users type. */
public final class Texts {
  private Texts() {}

  /** The text without outer spaces, if it is one line of 1 to {@code most} characters. */
  public static String line(String text, String what, int most) {
    String line = text.strip();
    BadInputException.require(!line.isEmpty(), what + " must not be empty.");
    BadInputException.require(
        line.length() <= most, what + " must have at most " + most + " characters.");
    BadInputException.require(
        line.codePoints()
            .noneMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE),
        what + " must be one line, with no control characters.");
    return line;
  }

  public static int wholeNumber(String text, String what) {
    BadInputException.require(text.matches("[0-9]{1,9}"), what + " must be a whole number.");
    return Integer.parseInt(text);
  }
}

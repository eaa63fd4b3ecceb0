package org.pemax.input;

/**
 * Input that the user can correct. The message names the cause and is shown as it is: with exit
 * status 2 on the command line, in a problem document over HTTP.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Refuses with the message unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(message);
    }
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}

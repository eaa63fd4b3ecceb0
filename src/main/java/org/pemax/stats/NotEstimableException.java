package org.pemax.stats;

import org.pemax.input.BadInputException;

/** A method that these data cannot support. The cause may be by arm, so it is closed material. */
public final class NotEstimableException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final String clause;

  /** The cause is a clause, with no capital or full stop, so that a warning can hold it. */
  public NotEstimableException(String clause) {
    super("The method cannot be applied to these data: " + clause + ".");
    this.clause = clause;
  }

  public static void unless(boolean condition, String clause) {
    if (!condition) {
      throw new NotEstimableException(clause);
    }
  }

  public String clause() {
    return clause;
  }
}

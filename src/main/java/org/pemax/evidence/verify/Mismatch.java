package org.pemax.evidence.verify;

import java.util.Locale;
import java.util.function.Supplier;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/** The first thing that differs. It ends a check, and its message is shown as it is. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mismatch(String message) {
    // The message may quote a file, and goes to a terminal.
    super(Names.oneLine(message));
  }

  static void unless(boolean holds, String format, Object... parts) {
    if (!holds) {
      throw new Mismatch(String.format(Locale.ROOT, format, parts));
    }
  }

  /** Runs a step on records that a forger may have written, so that anything can go wrong in it. */
  static <T> T guard(String failure, Supplier<T> step) {
    try {
      return step.get();
    } catch (Mismatch e) {
      throw e;
    } catch (RuntimeException e) {
      String cause =
          e instanceof BadInputException
              ? e.getMessage()
              : "It is not in the form that pemax writes.";
      Mismatch mismatch = new Mismatch(failure + ". " + cause);
      mismatch.initCause(e);
      throw mismatch;
    }
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}

package org.pemax.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;

/** A data file that is refused as a whole. The message lists the faults, one a line. */
public class BadDataException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** A fault that repeats more often takes one line for all its rows. */
  private static final int MOST_REPEATS = 10;

  private final transient List<Fault> faults;

  /** A fault of the whole file. */
  public BadDataException(String problem, String remedy) {
    this(new Fault(null, null, problem, remedy));
  }

  public BadDataException(Fault fault) {
    this(List.of(fault), false);
  }

  /** With {@code more}, the list stops at a cap. */
  public BadDataException(List<Fault> faults, boolean more) {
    super(message(faults, more));
    this.faults = List.copyOf(faults);
  }

  public List<Fault> faults() {
    return faults;
  }

  /** A step of a library that parses the file. */
  interface Parsing<T> {
    T run() throws IOException;
  }

  /** The parsing libraries meet a damaged file with any kind of exception. */
  static <T> T guard(String what, Parsing<T> step) {
    try {
      return step.run();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(what, e);
    }
  }

  static BadDataException damaged(String what, @Nullable Exception cause) {
    BadDataException refusal =
        new BadDataException(
            "The " + what + " is damaged or cut short.", "Export it again, and copy it as binary.");
    if (cause != null) {
      refusal.initCause(cause);
    }
    return refusal;
  }

  private static String message(List<Fault> faults, boolean more) {
    if (faults.size() == 1 && !more) {
      return faults.get(0).describe();
    }
    Map<Fault, List<Fault>> alike = new LinkedHashMap<>();
    for (Fault fault : faults) {
      Fault anyRow = new Fault(null, fault.column(), fault.problem(), fault.remedy());
      alike.computeIfAbsent(anyRow, unused -> new ArrayList<>()).add(fault);
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        (more ? "The first %s faults in the data:" : "The data have %s faults:")
            .formatted(faults.size()));
    alike.forEach(
        (anyRow, same) -> {
          if (same.size() <= MOST_REPEATS) {
            same.forEach(fault -> lines.add(fault.describe()));
          } else {
            String rows =
                same.stream()
                    .map(fault -> String.valueOf(fault.row()))
                    .collect(Collectors.joining(", "));
            lines.add(anyRow.describe() + " Rows " + rows + ".");
          }
        });
    return String.join("\n  ", lines);
  }
}

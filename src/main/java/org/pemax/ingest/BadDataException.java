package org.pemax.ingest;

import java.util.List;
import java.util.stream.Collectors;
import org.pemax.input.BadInputException;

/** A data file that is refused as a whole. The message lists the faults, one a line. */
public class BadDataException extends BadInputException {
  private static final long serialVersionUID = 1L;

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

  private static String message(List<Fault> faults, boolean more) {
    if (faults.size() == 1 && !more) {
      return faults.get(0).describe();
    }
    String heading = more ? "The first %s faults in the data:" : "The data have %s faults:";
    return faults.stream()
        .map(Fault::describe)
        .collect(Collectors.joining("\n  ", heading.formatted(faults.size()) + "\n  ", ""));
  }
}

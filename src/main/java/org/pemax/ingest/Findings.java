package org.pemax.ingest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pemax.input.Names;

/** The faults and notes that one reading of a file gathers. */
final class Findings {
  static final int MOST_FAULTS = 100;
  static final int MOST_LISTED = 20;

  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** One more than the cap is kept, which shows that the list is cut short. */
  void fault(Fault fault) {
    if (!full()) {
      faults.add(fault);
    }
  }

  /** A fault that explains others, and is listed whatever the cap. */
  void summary(Fault fault) {
    faults.add(fault);
  }

  boolean full() {
    return faults.size() > MOST_FAULTS;
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** A note on something that is likely a mistake, and would change a result. */
  void warn(String sentence) {
    warnings.add(Reading.WARNING + sentence);
  }

  List<String> notes() {
    return Stream.concat(warnings.stream(), notes.stream()).toList();
  }

  void refuseIfFaulty() {
    if (!faults.isEmpty()) {
      faults.sort(Comparator.comparing(fault -> Objects.requireNonNullElse(fault.row(), 0)));
      throw new BadDataException(faults.subList(0, Math.min(faults.size(), MOST_FAULTS)), full());
    }
  }

  /** Users' texts for a sentence; a long list is cut short. */
  static String list(Collection<String> texts) {
    return texts.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
        + (texts.size() > MOST_LISTED ? " and more" : "");
  }
}

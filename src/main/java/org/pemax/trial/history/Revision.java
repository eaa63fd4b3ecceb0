package org.pemax.trial.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pemax.stats.data.Member;

/**
 * How a member's new values differ from its old ones.
 *
 * @param fields the columns that differ
 * @param correction whether the new values contradict the old, and do not just carry them on
 */
public record Revision(List<String> fields, boolean correction) {
  /** A spreadsheet keeps 15 digits, and a time that went through one has not changed. */
  private static final double SAME_TIME = 1e-14;

  public static Revision between(Member before, Member after) {
    List<String> fields = new ArrayList<>();
    if (before.arm() != after.arm()) {
      fields.add("arm");
    }
    if (!Objects.equals(before.entry(), after.entry())) {
      fields.add("entry");
    }
    if (!before.covariates().equals(after.covariates())) {
      SortedSet<String> names = new TreeSet<>(before.covariates().keySet());
      names.addAll(after.covariates().keySet());
      names.removeIf(
          name -> Objects.equals(before.covariates().get(name), after.covariates().get(name)));
      fields.addAll(names);
    }
    boolean correction = !fields.isEmpty() || !continues(before, after);
    if (!sameTime(before, after)) {
      fields.add("time");
    }
    if (before.event() != after.event()) {
      fields.add("event");
    }
    return new Revision(List.copyOf(fields), correction);
  }

  /** Whether the later follow-up can be true together with the earlier. */
  private static boolean continues(Member before, Member after) {
    return before.event()
        ? after.event() && sameTime(before, after)
        : after.time() > before.time() || sameTime(before, after);
  }

  private static boolean sameTime(Member before, Member after) {
    return Math.abs(after.time() - before.time()) <= SAME_TIME * before.time();
  }
}

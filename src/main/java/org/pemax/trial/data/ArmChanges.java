package org.pemax.trial.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;

/**
 * Refuses an upload that may turn one member into two. A member known by its arm gets a new key
 * when its arm is corrected, or when it is named, so it looks added while its old row looks left
 * out. Members must be shown pair by pair.
 */
final class ArmChanges {
  private static final int MOST_NAMED = 10;

  private final List<Member> added = new ArrayList<>();
  private final List<Member> missing = new ArrayList<>();
  private final List<String> doubtful = new ArrayList<>();
  private final List<String> joinedLater = new ArrayList<>();
  private String pair = "";
  private boolean othersMissing;

  void added(Member member) {
    enterPair(member.pair());
    added.add(member);
  }

  void missing(Member member) {
    enterPair(member.pair());
    missing.add(member);
  }

  /**
   * A second member that enters later may come alone, but only in a partial upload that claims no
   * correction.
   *
   * @param repeatsStored whether the upload has any stored member
   */
  void requireNone(boolean repeatsStored, UploadOptions options) {
    enterPair("");
    boolean cumulative = repeatsStored && !othersMissing;
    if (cumulative || options.reason() != null) {
      doubtful.addAll(joinedLater);
    }
    BadInputException.require(
        doubtful.isEmpty(),
        "The upload adds a member to pair "
            + String.join(", ", doubtful)
            + " and leaves out a stored one. Without a stable member column, that may"
            + " be one member whose arm was corrected. If they are two, send both rows together."
            + " If they are one, withdraw the old row in the same upload, with a reason.");
  }

  private void enterPair(String next) {
    if (next.equals(pair)) {
      return;
    }
    othersMissing |= added.isEmpty() && !missing.isEmpty();
    if (mayBeRenamed()) {
      List<String> pairs = added.stream().allMatch(this::joinsLater) ? joinedLater : doubtful;
      if (pairs.size() < MOST_NAMED) {
        pairs.add(Names.quote(pair));
      }
    }
    added.clear();
    missing.clear();
    pair = next;
  }

  private boolean mayBeRenamed() {
    return !added.isEmpty()
        && !missing.isEmpty()
        && Stream.concat(added.stream(), missing.stream())
            .anyMatch(member -> ChangeList.namedForArm(member.member()));
  }

  private boolean joinsLater(Member member) {
    CalendarTime entry = member.entry();
    return entry != null
        && missing.stream()
            .allMatch(
                stored ->
                    stored.entry() != null
                        && entry.value() > stored.entry().value()
                        && member.time() != stored.time());
  }
}

package org.pemax.trial.history;

import org.jspecify.annotations.Nullable;
import org.pemax.ingest.MemberKey;
import org.pemax.stats.data.Member;

/**
 * One row of a trial's data history.
 *
 * @param values all of the member's values from this version on; null if it was withdrawn
 */
public record MemberChange(MemberKey key, ChangeKind kind, @Nullable Member values) {

  public MemberChange {
    if ((kind == ChangeKind.WITHDRAWN) != (values == null)) {
      throw new IllegalArgumentException("A change has values unless it is a withdrawal");
    }
  }

  /** Says nothing of the member, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "MemberChange";
  }
}

package org.pemax.trial.history;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.pemax.ingest.MemberKey;
import org.pemax.stats.data.DatasetBuilder;
import org.pemax.stats.data.Member;

/**
 * Builds the data as of a version from the history up to it: each member's latest row holds. It
 * takes the newest version first, so that memory follows the number of members and not the length
 * of the history.
 */
public final class VersionAssembler {
  private final DatasetBuilder members = new DatasetBuilder();
  private final Set<MemberKey> withdrawn = new HashSet<>();
  private final Set<String> settled = new HashSet<>();
  private int oldest = Integer.MAX_VALUE;

  /** Takes a {@link HistoryText} line. The lines of one version may come in any order. */
  public void add(int version, String line) {
    if (version > oldest) {
      throw new IllegalArgumentException("Version " + version + " came after " + oldest);
    }
    oldest = version;
    String key = HistoryText.keyOf(line);
    // Nothing comes after version 1, which is often the largest: its keys need no memory.
    if (version == 1 ? settled.contains(key) : !settled.add(key)) {
      return;
    }
    MemberChange change = HistoryText.parse(line);
    Member values = change.values();
    if (values == null) {
      withdrawn.add(change.key());
    } else {
      members.add(values);
    }
  }

  /** Call it once. */
  public DataState build() {
    settled.clear();
    return new DataState(members.build(), Collections.unmodifiableSet(withdrawn));
  }
}

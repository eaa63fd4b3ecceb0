package org.pemax.trial.history;

import java.util.stream.Stream;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;

/**
 * The canonical text of what a look saw: {@link #HEADER}, then a line for each member entered, in
 * key order, with its time and event as cut. A line is that of {@link HistoryText} without the
 * change.
 */
public final class SnapshotText {
  /** A different form needs a new number here and a new format of recorded looks. */
  public static final String HEADER = "pemax snapshot 1";

  private SnapshotText() {}

  public static Stream<String> lines(Snapshot snapshot) {
    return Stream.concat(Stream.of(HEADER), snapshot.members().map(SnapshotText::line));
  }

  public static String digest(Snapshot snapshot) {
    TextDigest digest = new TextDigest();
    lines(snapshot).forEachOrdered(digest::addLine);
    return digest.finish();
  }

  private static String line(Member member) {
    StringBuilder line = new StringBuilder(96);
    MemberText.appendKey(line, member.pair(), member.member());
    MemberText.appendValues(line, member);
    return line.toString();
  }
}

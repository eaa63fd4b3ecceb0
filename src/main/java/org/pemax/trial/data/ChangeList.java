package org.pemax.trial.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.pemax.ingest.MemberKey;
import org.pemax.trial.history.HistoryText;
import org.pemax.trial.history.MemberChange;
import org.pemax.trial.history.TextDigest;

/** The rows of a new data version, in key order, with their counts and a sample of each kind. */
final class ChangeList {
  private static final int MOST_LISTED = 100;

  private static final class Tally {
    int count;
    final List<UploadReport.Row> rows = new ArrayList<>();
  }

  private final List<byte[]> lines = new ArrayList<>();
  private final TextDigest digest = HistoryText.startDigest();
  private final Tally added = new Tally();
  private final Tally extended = new Tally();
  private final Tally corrected = new Tally();
  private final Tally withdrawn = new Tally();
  private final Tally missing = new Tally();

  void add(MemberChange change, List<String> fields) {
    byte[] line = HistoryText.line(change).getBytes(UTF_8);
    lines.add(line);
    digest.addLine(line);
    Tally tally =
        switch (change.kind()) {
          case ADDED -> added;
          case EXTENDED -> extended;
          case CORRECTED -> corrected;
          case WITHDRAWN -> withdrawn;
        };
    count(tally, change.key(), fields);
  }

  void addMissing(MemberKey key) {
    count(missing, key, List.of());
  }

  /** Whether a member has no name of its own. */
  static boolean namedForArm(String member) {
    return member.equals("treatment") || member.equals("control");
  }

  static UploadReport.Row row(MemberKey key, List<String> fields) {
    return new UploadReport.Row(
        key.pair(), namedForArm(key.member()) ? null : key.member(), fields);
  }

  List<byte[]> lines() {
    return lines;
  }

  /** Call it once. */
  String digest() {
    return digest.finish();
  }

  ChangeCounts counts() {
    return new ChangeCounts(
        added.count, extended.count, corrected.count, withdrawn.count, missing.count);
  }

  UploadReport.Changes sample() {
    return new UploadReport.Changes(
        added.rows, extended.rows, corrected.rows, withdrawn.rows, missing.rows);
  }

  private void count(Tally tally, MemberKey key, List<String> fields) {
    if (tally.count++ < MOST_LISTED) {
      tally.rows.add(row(key, fields));
    }
  }
}

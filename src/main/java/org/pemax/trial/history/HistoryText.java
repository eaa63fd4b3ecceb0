package org.pemax.trial.history;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import org.pemax.ingest.MemberKey;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.stats.data.Member;

/**
 * The canonical text of one data version: {@link #HEADER}, then a line for each changed member in
 * key order (pair, then member; shorter UTF-8 first, then by bytes). Its SHA-256 is the version's
 * digest. A line holds pair, member, change, arm, entry, time, event and covariates.
 */
public final class HistoryText {
  /** A different form needs a new number here, and this one must stay readable. */
  public static final String HEADER = "pemax member history 1";

  private static final int FIELDS = 8;
  private static final String NO_VALUES = ("\t" + MemberText.NONE).repeat(5);
  private static final List<ChangeKind> KINDS = List.of(ChangeKind.values());
  private static final List<String> KIND_NAMES =
      Arrays.stream(ChangeKind.values()).map(Names::of).toList();

  private HistoryText() {}

  /** A digest that has taken the header, ready for the lines. */
  public static TextDigest startDigest() {
    TextDigest digest = new TextDigest();
    digest.addLine(HEADER);
    return digest;
  }

  public static String line(MemberChange change) {
    StringBuilder line = new StringBuilder(96);
    MemberText.appendKey(line, change.key().pair(), change.key().member());
    line.append('\t').append(KIND_NAMES.get(KINDS.indexOf(change.kind())));
    Member values = change.values();
    if (values == null) {
      line.append(NO_VALUES);
    } else {
      MemberText.appendValues(line, values);
    }
    return line.toString();
  }

  /** Refuses a line that is not in this form with a {@link BadInputException}. */
  public static MemberChange parse(String line) {
    String[] fields = line.split("\t", -1);
    int index = fields.length == FIELDS ? KIND_NAMES.indexOf(fields[2]) : -1;
    BadInputException.require(index >= 0, "A history row needs eight fields and a known change.");
    ChangeKind kind = KINDS.get(index);
    MemberKey key = new MemberKey(MemberText.unescape(fields[0]), MemberText.unescape(fields[1]));
    try {
      return new MemberChange(
          key, kind, kind == ChangeKind.WITHDRAWN ? null : MemberText.readValues(key, fields, 3));
    } catch (NumberFormatException | DateTimeException e) {
      throw new BadInputException("A history row has an unreadable entry or time.", e);
    }
  }

  /** The part of a line that is the same in all of a member's rows. */
  static String keyOf(String line) {
    int end = line.indexOf('\t', line.indexOf('\t') + 1);
    return end < 0 ? line : line.substring(0, end);
  }
}

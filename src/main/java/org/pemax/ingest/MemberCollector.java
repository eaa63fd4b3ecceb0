package org.pemax.ingest;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.DatasetBuilder;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.TimeUnit;

/** Gathers a file's members, and makes the checks that concern more than one row. */
final class MemberCollector {
  private static final List<String> ENTRY_KINDS = List.of("missing", "a date", "a number");

  private final ColumnPlan plan;
  private final TimeUnit unit;
  private final Findings findings;
  private final int covariates;
  private final DatasetBuilder builder = new DatasetBuilder();
  private final Map<MemberKey, Integer> withdrawn = new LinkedHashMap<>();
  private final List<RowTally> byEntryKind =
      List.of(new RowTally(), new RowTally(), new RowTally());
  private int firstEntryKind = -1;
  private int[] rows = new int[64];
  private int events;
  private int dayCounts;
  private long textBytes;

  MemberCollector(ColumnPlan plan, TimeUnit unit, Findings findings) {
    this.unit = unit;
    this.plan = plan;
    this.findings = findings;
    covariates = plan.covariates().size();
  }

  void add(Member member, int row) {
    CalendarTime entry = member.entry();
    int kind = entry == null ? 0 : entry.dated() ? 1 : 2;
    byEntryKind.get(kind).add(row);
    firstEntryKind = firstEntryKind < 0 ? kind : firstEntryKind;
    if (kind != firstEntryKind) {
      return;
    }
    int size = builder.size();
    // The dataset holds a pair's name twice.
    textBytes += 2L * bytes(member.pair()) + bytes(member.member());
    for (String value : member.covariates().values()) {
      textBytes += bytes(value);
    }
    Limits.checkKept((size + 1L) * covariates, textBytes);
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size * 2);
    }
    rows[size] = row;
    events += member.event() ? 1 : 0;
    dayCounts += entry != null && isDayCount(entry) ? 1 : 0;
    builder.add(member);
  }

  void withdraw(MemberKey key, int row) {
    textBytes += 2L * (bytes(key.pair()) + bytes(key.member()));
    Limits.checkKept(0, textBytes);
    withdrawn.putIfAbsent(key, row);
  }

  boolean hasEntries() {
    return firstEntryKind > 0;
  }

  List<MemberKey> withdrawn() {
    return List.copyOf(withdrawn.keySet());
  }

  /** Refuses the file if this or any earlier check has found a fault. */
  Dataset finish() {
    checkEntries();
    checkDuplicates();
    findings.refuseIfFaulty();
    if (builder.size() == 0 && withdrawn.isEmpty()) {
      throw new BadDataException(
          "The file has no rows of members to read.",
          "Check that the export is complete, and holds the protocol's arms.");
    }
    Dataset data = builder.build();
    checkWithdrawals(data);
    findings.refuseIfFaulty();
    if (events == data.size() && events >= 10) {
      findings.warn(
          "Every member has an event. If 1 means censored in this file, set \"eventCodes\" in the protocol.");
    }
    PairNames.check(data, findings);
    return data;
  }

  /** The rows that differ from most are the faulty ones; a missing entry always is. */
  private void checkEntries() {
    int usual = byEntryKind.get(1).count() >= byEntryKind.get(2).count() ? 1 : 2;
    if (byEntryKind.get(usual).count() == 0) {
      return;
    }
    String column = plan.header().get(plan.columns(Role.ENTRY).iterator().next());
    if (dayCounts > 0 && dayCounts == builder.size()) {
      Fault fault =
          new Fault(
              null,
              column,
              "The entries look like dates that have lost their format, but a number here counts "
                  + Names.of(unit)
                  + ".",
              "If they are dates, format the column as dates.");
      // In days they still give the right intervals; in any other unit, every cut would be wrong.
      if (unit == TimeUnit.DAYS) {
        findings.warn(fault.describe());
      } else {
        findings.summary(fault);
      }
    }
    for (int kind : List.of(0, 3 - usual)) {
      for (int row : byEntryKind.get(kind).first()) {
        findings.fault(
            new Fault(
                row,
                column,
                "The entry is %s, but in other rows it is %s."
                    .formatted(ENTRY_KINDS.get(kind), ENTRY_KINDS.get(usual)),
                "Give every member an entry, all in one way."));
      }
    }
  }

  private void checkDuplicates() {
    boolean named = plan.members().get(0).has(Role.MEMBER);
    for (DatasetBuilder.Duplicate twice : builder.duplicates(Findings.MOST_FAULTS + 1)) {
      findings.fault(
          new Fault(
              rows[twice.second()],
              plan.used().get("pair"),
              "Duplicate: pair %s has %s in row %s already."
                  .formatted(
                      Names.quote(twice.pair()),
                      named ? "the member " + Names.quote(twice.member()) : "a member of this arm",
                      rows[twice.first()]),
              named || plan.members().size() > 1
                  ? "Remove one of the rows, or correct its id."
                  : "Remove one of the rows; or, if a unit has several members in one arm, name each in a \"member\" column."));
    }
  }

  private void checkWithdrawals(Dataset data) {
    if (withdrawn.isEmpty()) {
      return;
    }
    for (int i = 0; i < data.size(); i++) {
      Integer row = withdrawn.get(new MemberKey(data.pairName(i), data.memberName(i)));
      if (row != null) {
        findings.fault(
            new Fault(
                row,
                plan.used().get("withdrawn"),
                "The member is withdrawn here, but not in another row.",
                "Remove one of the rows."));
      }
    }
    RowTally tally = new RowTally();
    withdrawn.values().stream().distinct().forEach(tally::add);
    findings.warn(
        "Withdrawn, and so left out with all their follow-up: "
            + tally.describe()
            + ". A member who only left the trial early should be censored instead.");
  }

  /** What a spreadsheet, SAS or R stores for a date of recent decades. */
  private static boolean isDayCount(CalendarTime entry) {
    double value = entry.value();
    return !entry.dated() && value == Math.rint(value) && value >= 10_000 && value <= 60_000;
  }

  /** At most this many in UTF-8. */
  private static int bytes(String text) {
    return Cells.isAscii(text) ? text.length() : 3 * text.length();
  }
}

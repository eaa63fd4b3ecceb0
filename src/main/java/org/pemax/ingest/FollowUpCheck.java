package org.pemax.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pemax.input.Names;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.TimeScale;
import org.pemax.stats.data.TimeUnit;

/** Holds each follow-up time against the unit that the file states, and against its dates. */
final class FollowUpCheck {
  private final TimeScale scale;
  private final ColumnPlan plan;
  private final Findings findings;
  private final int unitColumn;
  private final RowTally disagreeing = new RowTally();
  private final Set<String> statedUnits = new HashSet<>();

  /** The protocol's scale with the other rule for the entry day, and the rows that miss it. */
  private final TimeScale otherRule;

  private final RowTally disagreeingByOtherRule = new RowTally();

  /** The scales in other units that every row so far fits. */
  private final List<TimeScale> fitting = new ArrayList<>();

  FollowUpCheck(TimeScale scale, ColumnPlan plan, Findings findings) {
    this.scale = scale;
    this.plan = plan;
    this.findings = findings;
    unitColumn =
        plan.adam() ? plan.header().stream().map(ColumnNames::key).toList().indexOf("avalu") : -1;
    otherRule = new TimeScale(scale.unit(), !scale.countEntryDay());
    for (TimeUnit unit : TimeUnit.values()) {
      if (unit != scale.unit()) {
        fitting.addAll(List.of(new TimeScale(unit, false), new TimeScale(unit, true)));
      }
    }
  }

  void seeUnit(String[] cells) {
    if (unitColumn >= 0 && statedUnits.size() < 20) {
      statedUnits.add(cells[unitColumn]);
    }
  }

  /** The follow-up from entry to end, in the trial's unit. */
  double between(CalendarTime entry, CalendarTime end) throws BadCellException {
    if (entry.dated() != end.dated()) {
      throw new BadCellException(
          "Entry and end are not both dates, or both numbers.", "Give them in one way.");
    } else if (entry.isAfter(end)) {
      throw new BadCellException(
          "The end, " + end + ", is before the entry, " + entry + ".", "Correct one of them.");
    }
    double elapsed = end.value() - entry.value();
    return entry.dated() ? scale.followUp(elapsed) : Math.min(elapsed, Member.LONGEST_TIME);
  }

  void compare(double time, CalendarTime entry, CalendarTime end, int row) throws BadCellException {
    double expected = between(entry, end);
    double days = end.value() - entry.value();
    boolean agrees =
        entry.dated() ? fits(time, days, scale) : Math.abs(time - expected) <= rounding(time);
    if (!agrees) {
      disagreeing.add(row);
    }
    if (entry.dated() ? !fits(time, days, otherRule) : !agrees) {
      disagreeingByOtherRule.add(row);
    }
    if (!fitting.isEmpty()) {
      fitting.removeIf(other -> !entry.dated() || !fits(time, days, other));
    }
  }

  void finish(boolean hasEntries) {
    for (int column : plan.columns(Role.TIME)) {
      checkUnit(plan.header().get(column), plan.header().get(column), hasEntries);
    }
    statedUnits.forEach(unit -> checkUnit(unit, plan.header().get(unitColumn), hasEntries));
    if (disagreeing.count() == 0) {
      return;
    }
    MemberColumns first = plan.members().get(0);
    String name = plan.header().get(plan.columns(Role.TIME).iterator().next());
    String disagreement =
        "%s and the dates disagree in %s; %s was used."
            .formatted(
                first.arm() == null ? Names.quote(name) : "The times",
                disagreeing.describe(),
                first.arm() == null ? Names.quote(name) : "each time");
    int left = disagreeingByOtherRule.count();
    if (2 * left < disagreeing.count()) {
      findings.warn(
          disagreement
              + " With \"countEntryDay\": %s they agree in %s. Set that in the protocol, or each cut-off is a day out."
                  .formatted(
                      otherRule.countEntryDay(),
                      left == 0 ? "every row" : "all but " + disagreeingByOtherRule.describe()));
    } else if (fitting.isEmpty() || disagreeing.count() < 3) {
      findings.warn(disagreement);
    } else {
      findings.summary(wrongUnit(name, "By the dates, the times are", fitting.get(0).unit()));
    }
  }

  /** Without entries there is no cut, and a wrong unit only mislabels the results. */
  private void checkUnit(String text, String column, boolean hasEntries) {
    for (TimeUnit unit : TimeUnit.values()) {
      String pattern = "(?s)(.*[^a-z])?" + Names.of(unit) + "?([^a-z].*)?|.*" + Names.of(unit);
      if (unit != scale.unit() && Cells.fold(text).matches(pattern)) {
        Fault fault = wrongUnit(column, "It says that the times are", unit);
        if (hasEntries) {
          findings.summary(fault);
        } else {
          findings.warn(fault.describe());
        }
      }
    }
  }

  private Fault wrongUnit(String column, String opening, TimeUnit unit) {
    return new Fault(
        null,
        column,
        "%s in %s, but the trial's unit is %s."
            .formatted(opening, Names.of(unit), Names.of(scale.unit())),
        "Set \"timeUnit\" in the protocol, or convert the times.");
  }

  /** Within half a day, or the rounding of a time in a longer unit. */
  private static boolean fits(double time, double days, TimeScale scale) {
    double off = Math.abs(time - scale.followUp(days));
    return off <= 0.5 / scale.unit().days()
        || (scale.unit() != TimeUnit.DAYS && off <= rounding(time));
  }

  /** Half a unit of the time's last decimal place, taking at least one. */
  private static double rounding(double time) {
    double place = 10;
    while (place < 1e6 && Math.abs(time * place - Math.rint(time * place)) > 1e-6) {
      place *= 10;
    }
    return 0.5001 / place;
  }
}

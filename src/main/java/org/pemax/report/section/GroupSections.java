package org.pemax.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pemax.input.Names;
import org.pemax.report.document.Block;
import org.pemax.report.document.Section;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.Cohort;
import org.pemax.report.summary.Covariate;
import org.pemax.report.summary.Words;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.TimeUnit;

/** Follow-up and covariates with one column a group: all members, or each arm beside them. */
public final class GroupSections {
  static final String ALL = "All members";

  private GroupSections() {}

  public static Section followUpByArm(ClosedLook look) {
    List<Cohort> cohorts = new ArrayList<>();
    arms(look).forEach(arm -> cohorts.add(Cohort.of(look.snapshot(), arm)));
    cohorts.add(look.pooled().cohort());
    return followUp(names(look), cohorts, look.unit());
  }

  public static Section baselineByArm(ClosedLook look) {
    List<IntPredicate> groups = new ArrayList<>(arms(look));
    groups.add(member -> true);
    return baseline(
        names(look),
        Covariate.of(look.snapshot())
            .map(covariate -> groups.stream().map(covariate::summary).toList())
            .toList());
  }

  static Section followUp(List<String> groups, List<Cohort> cohorts, TimeUnit unit) {
    Map<String, Function<Cohort, String>> measures = new LinkedHashMap<>();
    measures.put("Members entered", cohort -> Integer.toString(cohort.members()));
    measures.put("With an event", cohort -> Words.share(cohort.events(), cohort.members()));
    measures.put("Follow-up, median (quartiles)", cohort -> cohort.followUp().quartiles());
    measures.put("The same, of those event-free", cohort -> cohort.eventFreeFollowUp().quartiles());
    measures.put("Follow-up, range", cohort -> cohort.followUp().range());
    measures.put("Follow-up, total", cohort -> Words.amount(cohort.followUp().sum()));
    Table table = table("Members, events and follow-up in " + Names.of(unit), "Measure", groups);
    measures.forEach((name, value) -> table.row(cells(name, cohorts.stream().map(value)), false));
    return new Section("follow-up", "Follow-up", table);
  }

  /** {@code covariates} has, for each covariate, one summary a group. */
  static Section baseline(List<String> groups, List<List<Covariate.Summary>> covariates) {
    Table table = table("Covariates of the members entered", "Covariate", groups);
    for (List<Covariate.Summary> summaries : covariates) {
      Covariate.Summary first = summaries.get(0);
      table.subheading(first.name());
      for (int i = 0; i < first.lines().size(); i++) {
        int line = i;
        Stream<String> values =
            summaries.stream().map(summary -> summary.lines().get(line).value());
        table.row(cells(first.lines().get(i).label(), values), false);
      }
    }
    return new Section(
        "baseline",
        "Baseline covariates",
        covariates.isEmpty() ? Block.paragraph("There are no covariates to show.") : table,
        Block.note(
            "Counts are of members, not of pairs. A column that only repeats the allocation is never shown."));
  }

  private static List<IntPredicate> arms(ClosedLook look) {
    IntPredicate first = member -> Arm.of(look.snapshot().treated(member)) == look.arms().first();
    return List.of(first, first.negate());
  }

  private static List<String> names(ClosedLook look) {
    return List.of(look.arms().firstName(), look.arms().secondName(), ALL);
  }

  private static Table table(String caption, String corner, List<String> groups) {
    return new Table(caption, Table.Layout.NAMED, cells(corner, groups.stream()));
  }

  private static List<String> cells(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}

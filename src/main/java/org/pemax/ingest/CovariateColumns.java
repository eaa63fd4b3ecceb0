package org.pemax.ingest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.pemax.input.Names;
import org.pemax.stats.data.Arm;

/** Decides which of the columns without a role are covariates, and says what is left out. */
record CovariateColumns(ColumnPlan plan, ColumnNames names, Findings findings) {
  /** What R, readr, pandas and jsonlite call a column of row names. */
  private static final Set<String> ROW_NAMES = Set.of("...1", "unnamed: 0", "_row", "row.names");

  /** Adds the covariates to the plan's members. */
  void fill(Set<Integer> taken) {
    List<String> unread = new ArrayList<>();
    List<Integer> free = new ArrayList<>();
    Set<String> repeated = plan.repeatedNames();
    if (!repeated.isEmpty()) {
      findings.warn("Columns that share a name were not read: " + Findings.list(repeated) + ".");
    }
    for (int column = 0; column < plan.header().size(); column++) {
      String name = plan.header().get(column);
      if (!taken.contains(column)
          && !name.isEmpty()
          && !ROW_NAMES.contains(Cells.fold(name))
          && !repeated.contains(Cells.fold(name))) {
        if (isCovariate(name)) {
          free.add(column);
          noteIfMistakable(name);
        } else {
          unread.add(name);
        }
      }
    }
    if (plan.members().size() == 2) {
      joinByArm(free);
    }
    for (MemberColumns member : plan.members()) {
      free.forEach(
          column -> member.covariates().put(Cells.fold(plan.header().get(column)), column));
    }
    if (!unread.isEmpty()) {
      findings.note("Columns not read: " + Findings.list(unread) + ".");
    }
  }

  /** A covariate with one of our own names could not be written beside our column. */
  private boolean isCovariate(String name) {
    ColumnNames.Meaning meaning = ColumnNames.meaning(name);
    boolean ours = meaning != null && (meaning.rank() == 0 || meaning.role() == Role.END);
    return !ours && (!plan.adam() || Adam.isCovariate(ColumnNames.key(name)));
  }

  private void noteIfMistakable(String name) {
    ColumnNames.Meaning meaning = ColumnNames.meaning(name);
    String chosen = meaning == null ? null : plan.used().get(meaning.role().setting(null));
    if (meaning != null && chosen != null && !plan.adam()) {
      findings.note(
          "%s was read as a covariate, and %s as %s; \"columns\" in the protocol can change that."
              .formatted(Names.quote(name), Names.quote(chosen), meaning.role().setting(null)));
    }
    String key = ColumnNames.key(name);
    for (String ours : List.of("member", "entry", "withdrawn")) {
      if (!plan.used().containsKey(ours)
          && key.startsWith(ours.substring(0, 2))
          && new LevenshteinDistance(2).apply(key, ours) >= 0) {
        findings.warn(
            "%s was read as a covariate. Was it meant to be \"%s\"?"
                .formatted(Names.quote(name), ours));
      }
    }
  }

  /** Makes one covariate, risk, of the columns risk_treatment and risk_control. */
  private void joinByArm(List<Integer> free) {
    Map<String, Integer> treated = byStem(free, Arm.TREATMENT);
    Map<String, Integer> controls = byStem(free, Arm.CONTROL);
    List<String> keys = plan.header().stream().map(ColumnNames::key).toList();
    treated.forEach(
        (stem, column) -> {
          Integer other = controls.get(stem);
          if (other != null && !other.equals(column) && !keys.contains(stem) && isCovariate(stem)) {
            plan.members().get(0).covariates().put(spelling(stem, column), column);
            plan.members().get(1).covariates().put(spelling(stem, column), other);
            free.removeAll(List.of(column, other));
          }
        });
  }

  /** The stem with the punctuation that it has in the column's name. */
  private String spelling(String stem, int column) {
    String name = Cells.fold(plan.header().get(column));
    for (int cut = 1; cut < name.length(); cut++) {
      String start = name.substring(0, cut);
      String end = name.substring(name.length() - cut);
      if (ColumnNames.key(start).equals(stem)) {
        return start;
      } else if (ColumnNames.key(end).equals(stem)) {
        return end;
      }
    }
    return stem;
  }

  private Map<String, Integer> byStem(List<Integer> columns, Arm arm) {
    Map<String, Integer> found = new LinkedHashMap<>();
    for (int column : columns) {
      names.stems(plan.header().get(column), arm).forEach(stem -> found.putIfAbsent(stem, column));
    }
    return found;
  }
}

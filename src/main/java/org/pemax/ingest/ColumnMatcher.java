package org.pemax.ingest;

import static org.pemax.ingest.MemberColumns.ABSENT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout;
import org.pemax.stats.data.Arm;

/** Chooses a column for each role: the protocol's, else ADaM's, else one with a usual name. */
final class ColumnMatcher {
  private final List<String> header;
  private final List<String> keys;
  private final ColumnNames names;
  private final Map<String, String> stated;
  private final Findings findings;
  private final boolean adam;
  private final Map<String, String> used = new LinkedHashMap<>();
  private final Map<Integer, Role> taken = new HashMap<>();
  private final Map<String, Integer> statedColumns = new HashMap<>();

  ColumnMatcher(Table table, ColumnNames names, DataLayout layout, Findings findings) {
    header = table.header();
    keys = header.stream().map(ColumnNames::key).toList();
    this.names = names;
    this.findings = findings;
    adam = Adam.recognises(keys);
    boolean ownNames = !layout.columns().isEmpty() && usesOwnNames(table, layout.columns());
    stated = ownNames ? Map.of() : layout.columns();
    if (ownNames) {
      findings.note(
          "The file uses pemax's own column names, and none of those under \"columns\" in the protocol.");
    }
  }

  ColumnPlan plan() {
    stated.forEach((ours, theirs) -> statedColumns.put(ours, locate(ours, theirs)));
    findings.refuseIfFaulty();
    List<@Nullable Arm> arms = new ArrayList<>();
    if (oneRowAPair()) {
      arms.addAll(List.of(Arm.TREATMENT, Arm.CONTROL));
    } else {
      arms.add(null);
    }
    List<MemberColumns> members = new ArrayList<>();
    for (Arm arm : arms) {
      members.add(new MemberColumns(arm, roles(arm), new LinkedHashMap<>()));
    }
    members.forEach(this::requireEssentials);
    ColumnPlan plan = new ColumnPlan(header, members, used, adam);
    refuseRepeatedNames(plan);
    findings.refuseIfFaulty();
    new CovariateColumns(plan, names, findings).fill(taken.keySet());
    return plan;
  }

  /** A download, or members sent as JSON, must stay readable under any protocol. */
  private boolean usesOwnNames(Table table, Map<String, String> columns) {
    boolean own =
        table.namedFields()
            ? keys.contains("pair")
            : String.join(",", keys).matches("(?s)pair,member,arm,(entry,)?time,event(,.*)?");
    return own
        && columns.entrySet().stream()
            .filter(column -> !column.getKey().equalsIgnoreCase(column.getValue()))
            .noneMatch(column -> keys.contains(ColumnNames.key(column.getValue())));
  }

  private void refuseRepeatedNames(ColumnPlan plan) {
    Set<String> repeated = plan.repeatedNames();
    for (int column : taken.keySet()) {
      if (repeated.remove(Cells.fold(header.get(column)))) {
        findings.fault(
            new Fault(
                null, header.get(column), "Two columns have this name.", "Rename or remove one."));
      }
    }
  }

  private int locate(String ours, String theirs) {
    int column = header.stream().map(Cells::fold).toList().indexOf(Cells.fold(theirs));
    String key = ColumnNames.key(theirs);
    if (column == ABSENT && !key.isEmpty() && keys.indexOf(key) == keys.lastIndexOf(key)) {
      column = keys.indexOf(key);
    }
    if (column == ABSENT) {
      findings.fault(
          new Fault(
              null,
              theirs,
              "The protocol's columns." + ours + " names it, but the file has no such column.",
              Names.suggest(theirs, header.stream().limit(60).toList())));
    }
    return column;
  }

  private boolean oneRowAPair() {
    if (stated.keySet().stream().anyMatch(ours -> ours.matches("(treatment|control).+"))) {
      return true;
    }
    boolean oneTime = offers(Role.TIME, null) || offers(Role.END, null);
    return !(oneTime && offers(Role.ARM, null))
        && Stream.of(Arm.values()).allMatch(arm -> offers(Role.TIME, arm) || offers(Role.END, arm));
  }

  private boolean offers(Role role, @Nullable Arm arm) {
    return stated.containsKey(role.setting(arm)) || !usual(role, arm).isEmpty();
  }

  private Map<Role, Integer> roles(@Nullable Arm arm) {
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      int column = arm != null && Role.BY_ARM.contains(role) ? choose(role, arm) : ABSENT;
      // Both members of a row may share these; an outcome is never shared.
      boolean shared = role != Role.ARM && (role == Role.ENTRY || !Role.BY_ARM.contains(role));
      if (column == ABSENT && (arm == null || shared)) {
        column = choose(role, null);
      }
      if (column != ABSENT) {
        roles.put(role, column);
      }
    }
    return roles;
  }

  private int choose(Role role, @Nullable Arm arm) {
    String ours = role.setting(arm);
    int column = statedColumns.getOrDefault(ours, ABSENT);
    if (column == ABSENT && adam && arm == null) {
      column = Adam.column(role, keys);
      column = statedColumns.containsValue(column) ? ABSENT : column;
    }
    if (column == ABSENT) {
      List<Integer> usual = usual(role, arm);
      if (usual.size() > 1) {
        findings.fault(
            new Fault(
                null,
                null,
                "The columns %s could each be %s."
                    .formatted(Findings.list(usual.stream().map(header::get).toList()), ours),
                "Choose one in the protocol, as in "
                    + example(ours, header.get(usual.get(0)))
                    + "."));
      }
      column = usual.isEmpty() ? ABSENT : usual.get(0);
    }
    if (column != ABSENT && used.put(ours, header.get(column)) == null) {
      Role before = taken.put(column, role);
      if (before != null && !(before == Role.ENTRY && role == Role.ENTRY)) {
        findings.fault(
            new Fault(
                null,
                header.get(column),
                "It would be read as " + ours + " and as another of our columns.",
                "Give each its own column under \"columns\" in the protocol."));
      }
    }
    return column;
  }

  /** The columns of the best rank whose names suggest the role. */
  private List<Integer> usual(Role role, @Nullable Arm arm) {
    List<Integer> best = new ArrayList<>();
    int bestRank = Integer.MAX_VALUE;
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      ColumnNames.Meaning meaning =
          arm == null ? ColumnNames.meaning(name) : names.meaning(name, arm);
      if (meaning != null
          && meaning.role() == role
          && meaning.rank() <= bestRank
          && !statedColumns.containsValue(column)) {
        if (meaning.rank() < bestRank) {
          best.clear();
        }
        bestRank = meaning.rank();
        best.add(column);
      }
    }
    return best;
  }

  private void requireEssentials(MemberColumns member) {
    // A file of withdrawals alone needs only the keys.
    boolean keysOnly =
        member.has(Role.WITHDRAWN) && !member.has(Role.EVENT) && !member.has(Role.TIME);
    List<String> missing = new ArrayList<>();
    for (Role role : List.of(Role.PAIR, Role.ARM, Role.TIME, Role.EVENT)) {
      boolean spared =
          switch (role) {
            case ARM -> member.arm() != null || (keysOnly && member.has(Role.MEMBER));
            case TIME -> keysOnly || (member.has(Role.END) && member.has(Role.ENTRY));
            case EVENT -> keysOnly;
            default -> member.arm() == Arm.CONTROL; // reported once, for the other arm
          };
      if (!member.has(role) && !spared) {
        missing.add(role.setting(role == Role.PAIR ? null : member.arm()));
      }
    }
    if (!missing.isEmpty()) {
      String wide =
          missing.contains("arm") && missing.contains("time")
              ? " For one row a pair, name treatmentTime, treatmentEvent, controlTime and controlEvent there."
              : "";
      findings.fault(
          new Fault(
              null,
              missing.get(0),
              "The file has no column for %s. Its columns are %s."
                  .formatted(String.join(", ", missing), Findings.list(header)),
              "Rename the column, or name it in the protocol, as in "
                  + example(missing.get(0), "its name")
                  + "."
                  + wide));
    }
  }

  private static String example(String ours, String theirs) {
    return "\"columns\": {\"" + ours + "\": " + Names.quote(theirs) + "}";
  }
}

package org.pemax.ingest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The reading chosen for a header.
 *
 * @param members one for a file with one row a member; two for one row a pair
 * @param used our name for each column in use, to the file's
 */
record ColumnPlan(
    List<String> header, List<MemberColumns> members, Map<String, String> used, boolean adam) {

  String layout() {
    return (adam ? "ADaM ADTTE, " : "")
        + (members.size() == 1 ? "one row a member" : "one row a pair");
  }

  /** The columns that have one of the roles, for any member of a row. */
  Set<Integer> columns(Role... roles) {
    Set<Integer> columns = new TreeSet<>();
    for (MemberColumns member : members) {
      for (Role role : roles) {
        columns.add(member.of(role));
      }
    }
    columns.remove(MemberColumns.ABSENT);
    return columns;
  }

  /** The names that several columns have, {@linkplain Cells#fold folded}. */
  Set<String> repeatedNames() {
    Set<String> seen = new HashSet<>();
    return header.stream()
        .map(Cells::fold)
        .filter(name -> !name.isEmpty() && !seen.add(name))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  List<String> covariates() {
    return members.stream()
        .flatMap(member -> member.covariates().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }
}

package org.pemax.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Counts the rows that have something in common, and remembers the first of them. */
final class RowTally {
  private final List<Integer> first = new ArrayList<>();
  private int count;

  void add(int row) {
    if (count++ <= Findings.MOST_FAULTS) {
      first.add(row);
    }
  }

  int count() {
    return count;
  }

  List<Integer> first() {
    return first;
  }

  /** Such as "row 4" or "3 rows (4, 7, 9)". */
  String describe() {
    String rows = first.stream().limit(20).map(String::valueOf).collect(Collectors.joining(", "));
    return count == 1 ? "row " + rows : count + " rows (" + rows + (count > 20 ? ", ...)" : ")");
  }
}

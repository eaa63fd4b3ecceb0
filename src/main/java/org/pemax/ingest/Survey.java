package org.pemax.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pemax.protocol.DataLayout.DateOrder;
import org.pemax.protocol.DataLayout.DecimalMark;

/**
 * What the cells of each column prove about its decimal mark and its order of day and month. It
 * takes a pass of its own, so it is made only when a cell can be read in two ways.
 */
final class Survey {
  private final List<Set<DecimalMark>> marks = new ArrayList<>();

  /** Each order that a column proves, with the first row that does. */
  private final List<Map<DateOrder, Integer>> orders = new ArrayList<>();

  /** Ids such as 1.2 are text and prove nothing, so the columns in {@code ids} are passed over. */
  Survey(Table table, Set<Integer> ids) throws IOException {
    String[] cells = new String[table.header().size()];
    for (int column = 0; column < cells.length; column++) {
      marks.add(EnumSet.noneOf(DecimalMark.class));
      orders.add(new EnumMap<>(DateOrder.class));
    }
    int[] columns =
        IntStream.range(0, cells.length).filter(column -> !ids.contains(column)).toArray();
    for (int rows = 1; table.next(cells); rows++) {
      Limits.checkRows(rows);
      for (int column : columns) {
        see(cells[column], column, table.row());
      }
    }
  }

  Set<DecimalMark> marks(int column) {
    return marks.get(column);
  }

  Set<DecimalMark> allMarks() {
    return marks.stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  Map<DateOrder, Integer> orders(Set<Integer> columns) {
    Map<DateOrder, Integer> proven = new EnumMap<>(DateOrder.class);
    for (int column : columns) {
      orders.get(column).forEach((order, row) -> proven.merge(order, row, Math::min));
    }
    return proven;
  }

  private void see(String cell, int column, int row) {
    DecimalMark mark = NumberText.provenMark(cell);
    if (mark != null) {
      marks.get(column).add(mark);
      return;
    }
    DateText date = DateText.parse(cell);
    DateOrder order = date == null || !date.needsOrder() ? null : date.provenOrder();
    if (order != null) {
      orders.get(column).putIfAbsent(order, row);
    }
  }
}

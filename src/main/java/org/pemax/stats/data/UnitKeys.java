package org.pemax.stats.data;

import java.util.Arrays;
import java.util.List;

/** Names the independent units, so that two versions of the data can be lined up. */
public final class UnitKeys {
  private final int size;
  private final List<TextColumn> columns;

  /** The columns are sorted. With none, units are known by their position alone. */
  UnitKeys(int size, List<TextColumn> columns) {
    this.size = size;
    this.columns = columns;
  }

  public int size() {
    return size;
  }

  /** Values by unit of an earlier version, moved to these units; a new unit has 0. */
  public double[] align(UnitKeys earlier, double[] values) {
    if (earlier == this) {
      return values;
    }
    if (columns.isEmpty() || earlier.columns.isEmpty()) {
      return Arrays.copyOf(values, size);
    }
    double[] aligned = new double[size];
    int then = 0;
    int now = 0;
    while (then < earlier.size && now < size) {
      int order = compare(now, earlier, then);
      if (order == 0) {
        aligned[now++] = values[then++];
      } else if (order < 0) {
        now++;
      } else {
        then++;
      }
    }
    return aligned;
  }

  int compare(int unit, UnitKeys other, int otherUnit) {
    int order = 0;
    for (int c = 0; order == 0 && c < columns.size(); c++) {
      order = columns.get(c).compare(unit, other.columns.get(c), otherUnit);
    }
    return order;
  }
}

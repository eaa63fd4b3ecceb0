package org.pemax.stats.covariance;

import java.util.Arrays;
import org.pemax.stats.data.RiskTable;

/** The times of two looks on one axis, with near ties between them merged. */
final class SharedGrid {
  final double[] times;
  final Placement earlier;
  final Placement later;

  /** Where one look's slots fall on the grid. */
  static final class Placement {
    final RiskTable table;
    private final int[] slotsBefore;
    private final int[] pointOfSlot;

    private Placement(RiskTable table, int points) {
      this.table = table;
      slotsBefore = new int[points + 1];
      pointOfSlot = new int[table.size()];
    }

    int point(int slot) {
      return pointOfSlot[slot];
    }

    /** The first slot at or after the point: its numbers at risk hold there. */
    int slotFrom(int point) {
      return slotsBefore[point];
    }

    /** The last slot at or before the point, or -1: its step holds from there. */
    int slotThrough(int point) {
      return slotsBefore[point + 1] - 1;
    }

    boolean hasSlotAt(int point) {
      return slotThrough(point) == slotFrom(point);
    }

    private double nextTime(int point) {
      int slot = slotsBefore[point];
      return slot < table.size() ? table.time(slot) : Double.POSITIVE_INFINITY;
    }

    private void place(int point, double upTo) {
      int slot = slotsBefore[point];
      if (nextTime(point) <= upTo) {
        pointOfSlot[slot++] = point;
      }
      slotsBefore[point + 1] = slot;
    }
  }

  SharedGrid(RiskTable earlierTable, RiskTable laterTable) {
    double[] merged = new double[earlierTable.size() + laterTable.size()];
    earlier = new Placement(earlierTable, merged.length);
    later = new Placement(laterTable, merged.length);
    double tolerance = Math.max(earlierTable.tolerance(), laterTable.tolerance());
    int points = 0;
    double next = Math.min(earlier.nextTime(0), later.nextTime(0));
    while (Double.isFinite(next)) {
      earlier.place(points, next + tolerance);
      later.place(points, next + tolerance);
      merged[points++] = next;
      next = Math.min(earlier.nextTime(points), later.nextTime(points));
    }
    times = Arrays.copyOf(merged, points);
  }
}

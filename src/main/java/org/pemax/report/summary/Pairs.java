package org.pemax.report.summary;

import org.pemax.stats.data.Snapshot;

/** The pairs, sets or clusters entered, by their number of members. No arm is looked at. */
public record Pairs(int single, int complete, int larger) {
  static Pairs of(Snapshot snapshot) {
    int[] sizes = new int[snapshot.units().size()];
    for (int member = 0; member < snapshot.size(); member++) {
      sizes[snapshot.unit(member)]++;
    }
    int[] counts = new int[4];
    for (int size : sizes) {
      counts[Math.min(size, 3)]++;
    }
    return new Pairs(counts[1], counts[2], counts[3]);
  }

  public int total() {
    return single + complete + larger;
  }
}

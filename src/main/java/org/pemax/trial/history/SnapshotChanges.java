package org.pemax.trial.history;

import java.util.Arrays;
import java.util.Objects;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;

/** Compares two data versions cut at the same cut-off. */
public final class SnapshotChanges {
  private static final int ABSENT = -1;

  private SnapshotChanges() {}

  /** The members that are in only one of the snapshots, or differ in any value. */
  public static int count(Snapshot then, Snapshot now) {
    int[] placesThen = placesByRow(then);
    int[] placesNow = placesByRow(now);
    int shared = 0;
    int same = 0;
    int rowThen = 0;
    int rowNow = 0;
    while (rowThen < placesThen.length && rowNow < placesNow.length) {
      int order = then.data().compareKeys(rowThen, now.data(), rowNow);
      if (order == 0 && placesThen[rowThen] != ABSENT && placesNow[rowNow] != ABSENT) {
        shared++;
        same += same(then, placesThen[rowThen], now, placesNow[rowNow]) ? 1 : 0;
      }
      rowThen += order <= 0 ? 1 : 0;
      rowNow += order >= 0 ? 1 : 0;
    }
    return then.size() + now.size() - shared - same;
  }

  private static boolean same(Snapshot then, int placeThen, Snapshot now, int placeNow) {
    Member before = then.data().member(then.row(placeThen));
    Member after = now.data().member(now.row(placeNow));
    // The merging of near ties depends on the other members' times.
    double tolerance = Math.max(then.table().tolerance(), now.table().tolerance());
    return before.arm() == after.arm()
        && Objects.equals(before.entry(), after.entry())
        && before.covariates().equals(after.covariates())
        && then.event(placeThen) == now.event(placeNow)
        && Math.abs(then.time(placeThen) - now.time(placeNow)) <= tolerance;
  }

  private static int[] placesByRow(Snapshot snapshot) {
    int[] places = new int[snapshot.data().size()];
    Arrays.fill(places, ABSENT);
    for (int place = 0; place < snapshot.size(); place++) {
      places[snapshot.row(place)] = place;
    }
    return places;
  }
}

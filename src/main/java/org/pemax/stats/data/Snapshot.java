package org.pemax.stats.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.Dataset.Entries;

/**
 * The data as a look sees it. Members are numbered from 0 in order of their time X = min(time,
 * cut-off - entry), and near ties are merged here, once, for every estimator.
 */
public final class Snapshot {
  /** Times closer than this share of the largest are one time. */
  static final double TIE_TOLERANCE = 1e-9;

  private final Dataset data;
  private final @Nullable CalendarTime cutoff;
  private final int[] rows;
  private final int[] slots;
  private final boolean[] events;
  private final RiskTable table;
  private final boolean paired;

  private Snapshot(
      Dataset data,
      @Nullable CalendarTime cutoff,
      Ordered members,
      RiskTable table,
      boolean paired) {
    this.data = data;
    this.cutoff = cutoff;
    rows = members.rows;
    slots = members.slots;
    events = members.events;
    this.table = table;
    this.paired = paired;
  }

  /** For each member in order of time: its row, the place of its time, and its flag. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ordered(int[] rows, int[] slots, boolean[] events) {
    Ordered(int size) {
      this(new int[size], new int[size], new boolean[size]);
    }
  }

  /** All follow-up, with no cut-off. */
  public static Snapshot all(Dataset data) {
    int[] rows = IntStream.range(0, data.size()).toArray();
    return ordered(data, null, rows, data.time, data.size());
  }

  /** The members entered by the cut-off, censored there. An event on that day counts. */
  public static Snapshot cut(Dataset data, CalendarTime cutoff, TimeScale scale) {
    EventCalendar.requireEntries(data);
    if (data.size() > 0 && cutoff.dated() != (data.entries() == Entries.DATES)) {
      throw new BadInputException(
          "The cut-off "
              + cutoff
              + (cutoff.dated()
                  ? " is a date, but the entries are numbers."
                  : " is a number, but the entries are dates.")
              + " Give both in the same way.");
    }
    int[] rows = new int[data.size()];
    double[] times = new double[data.size()];
    int size = 0;
    for (int row = 0; row < rows.length; row++) {
      double elapsed = cutoff.value() - data.entry[row];
      if (elapsed >= 0) {
        rows[size] = row;
        times[size++] =
            Math.min(data.time[row], cutoff.dated() ? scale.followUp(elapsed) : elapsed);
      }
    }
    return ordered(data, cutoff, rows, times, size);
  }

  private static Snapshot ordered(
      Dataset data, @Nullable CalendarTime cutoff, int[] rows, double[] times, int size) {
    int[] order = IndexSort.ascending(times, size);
    double tolerance = size == 0 ? 0 : TIE_TOLERANCE * times[order[size - 1]];
    // A numeric cut-off far from 0 carries more rounding than short follow-up times do.
    double slack =
        cutoff == null || cutoff.dated() ? tolerance : tolerance + Math.ulp(cutoff.value());
    Ordered members = new Ordered(size);
    double[] distinct = new double[size];
    int count = 0;
    double previous = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      int row = rows[order[i]];
      double time = times[order[i]];
      if (time - previous > tolerance) {
        distinct[count++] = time;
      }
      previous = time;
      members.rows[i] = row;
      members.slots[i] = count - 1;
      members.events[i] = data.event[row] && data.time[row] - time <= slack;
    }
    RiskTable table = tabulate(data, members, Arrays.copyOf(distinct, count), tolerance);
    return new Snapshot(data, cutoff, members, table, true);
  }

  private static RiskTable tabulate(
      Dataset data, Ordered members, double[] times, double tolerance) {
    int[] leaving = new int[2 * times.length + 2];
    int[] events = new int[2 * times.length];
    for (int i = 0; i < members.rows.length; i++) {
      int cell = 2 * members.slots[i] + (data.treated[members.rows[i]] ? 1 : 0);
      leaving[cell]++;
      events[cell] += members.events[i] ? 1 : 0;
    }
    return new RiskTable(times, leaving, events, tolerance);
  }

  /** The same members, each as its own unit. */
  public Snapshot unpaired() {
    return new Snapshot(data, cutoff, new Ordered(rows, slots, events), table, false);
  }

  /**
   * Some of the members, such as a stratum, given in ascending order. Units keep their numbers, and
   * the cost depends on the size of the subset alone.
   */
  public Snapshot subset(int[] members) {
    Ordered kept = new Ordered(members.length);
    double[] distinct = new double[members.length];
    int count = 0;
    for (int i = 0; i < members.length; i++) {
      if (i == 0 || slots[members[i]] != slots[members[i - 1]]) {
        distinct[count++] = time(members[i]);
      }
      kept.rows[i] = rows[members[i]];
      kept.slots[i] = count - 1;
      kept.events[i] = events[members[i]];
    }
    RiskTable own = tabulate(data, kept, Arrays.copyOf(distinct, count), table.tolerance());
    return new Snapshot(data, cutoff, kept, own, paired);
  }

  /** For names, entries and covariates, by {@link #row}. Its times are not cut. */
  public Dataset data() {
    return data;
  }

  public @Nullable CalendarTime cutoff() {
    return cutoff;
  }

  public RiskTable table() {
    return table;
  }

  public int size() {
    return rows.length;
  }

  /** All units of the data, entered or not: the length of a vector of influence values. */
  public UnitKeys units() {
    return paired ? data.pairKeys : data.memberKeys;
  }

  public int unit(int member) {
    return paired ? data.unit[rows[member]] : rows[member];
  }

  /** How many pairs, sets or clusters have a member here. */
  public int pairsEntered() {
    boolean[] seen = new boolean[data.pairKeys.size()];
    int count = 0;
    for (int row : rows) {
      count += seen[data.unit[row]] ? 0 : 1;
      seen[data.unit[row]] = true;
    }
    return count;
  }

  /** Whether every unit is a pair or a single member. */
  public boolean atMostOneAnArm() {
    boolean[] taken = new boolean[2 * units().size()];
    for (int member = 0; member < size(); member++) {
      int place = 2 * unit(member) + (treated(member) ? 1 : 0);
      if (taken[place]) {
        return false;
      }
      taken[place] = true;
    }
    return true;
  }

  public int row(int member) {
    return rows[member];
  }

  /** The place of the member's time in the risk table. */
  public int slot(int member) {
    return slots[member];
  }

  public double time(int member) {
    return table.time(slots[member]);
  }

  public boolean event(int member) {
    return events[member];
  }

  public boolean treated(int member) {
    return data.treated[rows[member]];
  }

  /** The members with their cut times and flags, in the order of their keys. */
  public Stream<Member> members() {
    int[] memberOfRow = new int[data.size()];
    Arrays.fill(memberOfRow, -1);
    for (int i = 0; i < rows.length; i++) {
      memberOfRow[rows[i]] = i;
    }
    return Arrays.stream(memberOfRow)
        .filter(i -> i >= 0)
        .mapToObj(i -> data.member(rows[i], time(i), events[i]));
  }
}

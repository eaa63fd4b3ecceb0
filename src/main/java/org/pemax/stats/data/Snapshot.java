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
  private final Ordered members;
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
    this.members = members;
    this.table = table;
    this.paired = paired;
  }

  /**
   * The members in order of time. Pair and arm are copied from the data once: looking them up by
   * row would miss the processor's cache in every pass over a large trial.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ordered(
      int[] rows, int[] pairs, boolean[] treated, int[] slots, boolean[] events) {
    static Ordered of(Dataset data, int[] rows) {
      int size = rows.length;
      int[] pairs = new int[size];
      boolean[] treated = new boolean[size];
      for (int i = 0; i < size; i++) {
        pairs[i] = data.unit[rows[i]];
        treated[i] = data.treated[rows[i]];
      }
      return new Ordered(rows, pairs, treated, new int[size], new boolean[size]);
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
    // Short loops that only fetch let the processor wait for many places in memory at once.
    double[] sortedTimes = new double[size];
    int[] sortedRows = new int[size];
    for (int i = 0; i < size; i++) {
      sortedTimes[i] = times[order[i]];
      sortedRows[i] = rows[order[i]];
    }
    Ordered members = Ordered.of(data, sortedRows);
    for (int i = 0; i < size; i++) {
      boolean reached = data.time[sortedRows[i]] - sortedTimes[i] <= slack;
      members.events[i] = data.event[sortedRows[i]] && reached;
    }
    // The distinct times move to the front, which saves an array.
    int count = 0;
    double previous = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double time = sortedTimes[i];
      if (time - previous > tolerance) {
        sortedTimes[count++] = time;
      }
      previous = time;
      members.slots[i] = count - 1;
    }
    RiskTable table = tabulate(members, Arrays.copyOf(sortedTimes, count), tolerance);
    return new Snapshot(data, cutoff, members, table, true);
  }

  private static RiskTable tabulate(Ordered members, double[] times, double tolerance) {
    int[] leaving = new int[2 * times.length + 2];
    int[] events = new int[2 * times.length];
    for (int i = 0; i < members.rows.length; i++) {
      int cell = 2 * members.slots[i] + (members.treated[i] ? 1 : 0);
      leaving[cell]++;
      events[cell] += members.events[i] ? 1 : 0;
    }
    return new RiskTable(times, leaving, events, tolerance);
  }

  /** The same members, each as its own unit. */
  public Snapshot unpaired() {
    return new Snapshot(data, cutoff, members, table, false);
  }

  /**
   * Some of the members, such as a stratum, given in ascending order. Units keep their numbers, and
   * the cost depends on the size of the subset alone.
   */
  public Snapshot subset(int[] chosen) {
    Ordered kept = Ordered.of(data, Arrays.stream(chosen).map(this::row).toArray());
    double[] distinct = new double[chosen.length];
    int count = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (i == 0 || slot(chosen[i]) != slot(chosen[i - 1])) {
        distinct[count++] = time(chosen[i]);
      }
      kept.slots[i] = count - 1;
      kept.events[i] = event(chosen[i]);
    }
    RiskTable own = tabulate(kept, Arrays.copyOf(distinct, count), table.tolerance());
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
    return members.rows.length;
  }

  /** All units of the data, entered or not: the length of a vector of influence values. */
  public UnitKeys units() {
    return paired ? data.pairKeys : data.memberKeys;
  }

  public int unit(int member) {
    return paired ? members.pairs[member] : members.rows[member];
  }

  /** Adds each member's term to its unit. In a loop of its own, the cache misses overlap. */
  public void addByUnit(double[] terms, double[] sums) {
    int[] unitOf = paired ? members.pairs : members.rows;
    for (int member = 0; member < unitOf.length; member++) {
      sums[unitOf[member]] += terms[member];
    }
  }

  /** How many pairs, sets or clusters have a member here. */
  public int pairsEntered() {
    boolean[] seen = new boolean[data.pairKeys.size()];
    int count = 0;
    for (int pair : members.pairs) {
      count += seen[pair] ? 0 : 1;
      seen[pair] = true;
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
    return members.rows[member];
  }

  /** The place of the member's time in the risk table. */
  public int slot(int member) {
    return members.slots[member];
  }

  public double time(int member) {
    return table.time(slot(member));
  }

  public boolean event(int member) {
    return members.events[member];
  }

  public boolean treated(int member) {
    return members.treated[member];
  }

  /** The members with their cut times and flags, in the order of their keys. */
  public Stream<Member> members() {
    int[] memberOfRow = new int[data.size()];
    Arrays.fill(memberOfRow, -1);
    for (int i = 0; i < size(); i++) {
      memberOfRow[row(i)] = i;
    }
    return Arrays.stream(memberOfRow)
        .filter(i -> i >= 0)
        .mapToObj(i -> data.member(row(i), time(i), event(i)));
  }
}

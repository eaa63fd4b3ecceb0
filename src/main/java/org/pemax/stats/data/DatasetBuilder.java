package org.pemax.stats.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.stats.data.Dataset.Entries;

/** Collects members one at a time, in any order, without keeping an object for each. */
public final class DatasetBuilder {
  private final TextColumn pairs = new TextColumn();
  private final TextColumn members = new TextColumn();
  private final SortedMap<String, TextColumn> covariates = new TreeMap<>();
  private final BitSet treated = new BitSet();
  private final BitSet events = new BitSet();
  private double[] entryTimes = new double[16];
  private double[] times = new double[16];
  private Entries entries = Entries.NONE;
  private int[] order = new int[0];

  /** Two members with one key, by the order in which they were added, from 0. */
  public record Duplicate(int first, int second, String pair, String member) {}

  public int size() {
    return pairs.size();
  }

  public void add(Member member) {
    int row = size();
    CalendarTime entry = member.entry();
    Entries kind = entry == null ? Entries.NONE : entry.dated() ? Entries.DATES : Entries.NUMBERS;
    BadInputException.require(
        row == 0 || kind == entries,
        "Give entry in one way for all members: as dates, as numbers, or not at all.");
    entries = kind;
    if (row == times.length) {
      times = Arrays.copyOf(times, row + row / 2);
      entryTimes = Arrays.copyOf(entryTimes, times.length);
    }
    pairs.add(member.pair());
    members.add(member.member());
    treated.set(row, member.arm() == Arm.TREATMENT);
    events.set(row, member.event());
    times[row] = member.time();
    entryTimes[row] = entry == null ? 0 : entry.value();
    member.covariates().forEach((name, value) -> addCovariate(name, row, value));
  }

  /** The first {@code most} members whose key was added before. */
  public List<Duplicate> duplicates(int most) {
    int[] sorted = sorted();
    List<Duplicate> found = new ArrayList<>();
    for (int i = 1; i < sorted.length && found.size() < most; i++) {
      int row = sorted[i];
      if (compareKeys(sorted[i - 1], row) == 0) {
        found.add(new Duplicate(sorted[i - 1], row, pairs.get(row), members.get(row)));
      }
    }
    return found;
  }

  /** Empties the builder's covariates as it goes, to keep the peak of memory low. */
  public Dataset build() {
    List<Duplicate> twice = duplicates(1);
    if (!twice.isEmpty()) {
      throw new BadInputException(
          "Pair "
              + Names.quote(twice.get(0).pair())
              + " has member "
              + Names.quote(twice.get(0).member())
              + " twice. Give each member of a unit its own name in a member column.");
    }
    int[] sorted = sorted();
    int size = sorted.length;
    Dataset.Columns columns =
        new Dataset.Columns(
            new int[size],
            new boolean[size],
            new double[size],
            new double[size],
            new boolean[size]);
    int[] firstRows = new int[size];
    int units = 0;
    for (int i = 0; i < size; i++) {
      int row = sorted[i];
      if (i == 0 || pairs.compare(sorted[i - 1], pairs, row) != 0) {
        firstRows[units++] = row;
      }
      columns.unit()[i] = units - 1;
      columns.treated()[i] = treated.get(row);
      columns.entry()[i] = entryTimes[row];
      columns.time()[i] = times[row];
      columns.event()[i] = events.get(row);
    }
    SortedMap<String, TextColumn> sortedCovariates = new TreeMap<>();
    while (!covariates.isEmpty()) {
      String name = covariates.firstKey();
      TextColumn column = Objects.requireNonNull(covariates.remove(name));
      column.padTo(size);
      sortedCovariates.put(name, column.select(sorted));
    }
    Dataset.Labels labels =
        new Dataset.Labels(
            pairs.select(Arrays.copyOf(firstRows, units)),
            pairs.select(sorted),
            members.select(sorted),
            sortedCovariates);
    return new Dataset(columns, entries, labels);
  }

  private void addCovariate(String name, int row, String value) {
    if (!value.isEmpty()) {
      TextColumn column = covariates.computeIfAbsent(name, unused -> new TextColumn());
      column.padTo(row);
      column.add(value);
    }
  }

  private int[] sorted() {
    if (order.length != size()) {
      order = IndexSort.by(size(), this::compareKeys);
    }
    return order;
  }

  private int compareKeys(int a, int b) {
    int byPair = pairs.compare(a, pairs, b);
    return byPair != 0 ? byPair : members.compare(a, members, b);
  }
}

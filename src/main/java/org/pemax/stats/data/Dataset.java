package org.pemax.stats.data;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A trial's members, by column and in the order of their keys, so that the order of the rows in a
 * file cannot change a bit of any result. Never changed once built.
 */
public final class Dataset {
  /** How entry is given; the same for all members. */
  public enum Entries {
    NONE,
    DATES,
    NUMBERS
  }

  final int[] unit;
  final boolean[] treated;
  final double[] entry;
  final double[] time;
  final boolean[] event;
  final UnitKeys pairKeys;
  final UnitKeys memberKeys;
  private final Entries entries;
  private final @Nullable Labels labels;

  /** The text columns; {@code pairs} has one name a unit and {@code pairOfRow} one a member. */
  record Labels(
      TextColumn pairs,
      TextColumn pairOfRow,
      TextColumn members,
      SortedMap<String, TextColumn> covariates) {}

  /** The numeric columns, one place a member; {@code unit} does not decrease. */
  @SuppressWarnings("ArrayRecordComponent") // handed over once and never compared
  public record Columns(
      int[] unit, boolean[] treated, double[] entry, double[] time, boolean[] event) {}

  Dataset(Columns columns, Entries entries, @Nullable Labels labels) {
    unit = columns.unit();
    treated = columns.treated();
    entry = columns.entry();
    time = columns.time();
    event = columns.event();
    this.entries = entries;
    this.labels = labels;
    int units = unit.length == 0 ? 0 : unit[unit.length - 1] + 1;
    pairKeys = new UnitKeys(units, labels == null ? List.of() : List.of(labels.pairs()));
    memberKeys =
        new UnitKeys(
            unit.length,
            labels == null ? List.of() : List.of(labels.pairOfRow(), labels.members()));
  }

  public static Dataset of(Iterable<Member> members) {
    DatasetBuilder builder = new DatasetBuilder();
    members.forEach(builder::add);
    return builder.build();
  }

  /** For simulation: members known by position. The arrays are taken over, and not checked. */
  public static Dataset unnamed(Columns columns, Entries entries) {
    return new Dataset(columns, entries, null);
  }

  public int size() {
    return unit.length;
  }

  /** Both arms pooled, with no cut-off. */
  public int events() {
    int count = 0;
    for (boolean had : event) {
      count += had ? 1 : 0;
    }
    return count;
  }

  public Entries entries() {
    return entries;
  }

  /** In alphabetical order. */
  public List<String> covariateNames() {
    return List.copyOf(covariates().keySet());
  }

  /** The value as text; empty if it is missing. */
  public String covariate(String name, int row) {
    TextColumn column = covariates().get(name);
    return column == null ? "" : column.get(row);
  }

  public String pairName(int row) {
    return labels == null ? Integer.toString(unit[row] + 1) : labels.pairOfRow().get(row);
  }

  public String memberName(int row) {
    return labels == null ? Integer.toString(row + 1) : labels.members().get(row);
  }

  public @Nullable CalendarTime entry(int row) {
    return entries == Entries.NONE ? null : new CalendarTime(entry[row], entries == Entries.DATES);
  }

  /** Orders a row's key against a row of another version, for walking both in step. */
  public int compareKeys(int row, Dataset other, int otherRow) {
    return memberKeys.compare(row, other.memberKeys, otherRow);
  }

  public Member member(int row) {
    return member(row, time[row], event[row]);
  }

  /** A view that makes each member when it is asked for. */
  public List<Member> members() {
    return new AbstractList<>() {
      @Override
      public Member get(int row) {
        return member(row);
      }

      @Override
      public int size() {
        return Dataset.this.size();
      }
    };
  }

  Member member(int row, double followUp, boolean hadEvent) {
    Map<String, String> values = covariates().isEmpty() ? Map.of() : covariateValues(row);
    return new Member(
        pairName(row),
        memberName(row),
        Arm.of(treated[row]),
        entry(row),
        followUp,
        hadEvent,
        values);
  }

  private Map<String, String> covariateValues(int row) {
    Map<String, String> values = new LinkedHashMap<>();
    covariates().forEach((name, column) -> values.put(name, column.get(row)));
    values.values().removeIf(String::isEmpty);
    return values;
  }

  private SortedMap<String, TextColumn> covariates() {
    return labels == null ? new TreeMap<>() : labels.covariates();
  }
}

package org.pemax.stats.data;

import java.util.Arrays;
import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.Dataset.Entries;

/** When, on the calendar, a trial's entries and events fell; both arms pooled. */
public final class EventCalendar {
  private final Dataset data;
  private final TimeScale scale;
  private final boolean dated;
  private final double[] eventTimes;

  public EventCalendar(Dataset data, TimeScale scale) {
    requireEntries(data);
    this.data = data;
    this.scale = scale;
    dated = data.entries() == Entries.DATES;
    double[] found = new double[data.size()];
    int events = 0;
    for (int row = 0; row < data.size(); row++) {
      if (data.event[row]) {
        found[events++] = end(row);
      }
    }
    int[] order = IndexSort.ascending(found, events);
    eventTimes = new double[events];
    for (int i = 0; i < events; i++) {
      eventTimes[i] = found[order[i]];
    }
  }

  static void requireEntries(Dataset data) {
    BadInputException.require(
        data.size() == 0 || data.entries() != Entries.NONE,
        "A cut-off needs each member's entry. Add an entry column, or name it under columns.");
  }

  public int events() {
    return eventTimes.length;
  }

  /** The day on which the count of events reached this number, from 1. */
  public Optional<CalendarTime> whenReached(int events) {
    return events > eventTimes.length
        ? Optional.empty()
        : Optional.of(new CalendarTime(eventTimes[events - 1], dated));
  }

  public Optional<CalendarTime> firstEntry() {
    return Arrays.stream(data.entry).min().stream()
        .mapToObj(time -> new CalendarTime(time, dated))
        .findAny();
  }

  /** The earliest cut-off that takes in all follow-up. */
  public Optional<CalendarTime> lastFollowUp() {
    double last = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < data.size(); row++) {
      last = Math.max(last, end(row));
    }
    return data.size() == 0 ? Optional.empty() : Optional.of(new CalendarTime(last, dated));
  }

  private double end(int row) {
    return data.entry[row] + (dated ? scale.daysToCover(data.time[row]) : data.time[row]);
  }
}

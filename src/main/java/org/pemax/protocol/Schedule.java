package org.pemax.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.EventCalendar;
import org.pemax.stats.data.TimeUnit;

/** Finds each look's cut-off, and whether it is due. It uses pooled counts only. */
public final class Schedule {
  private final Protocol protocol;
  private final Dataset data;
  private @Nullable EventCalendar calendar;

  /**
   * A look's standing.
   *
   * @param cutoff null while it is not known
   * @param waitsFor a sentence; null if the look is due
   */
  public record Standing(@Nullable CalendarTime cutoff, @Nullable String waitsFor) {}

  /**
   * A look of a complete data file.
   *
   * @param cutoff null for all follow-up of data without entries
   * @param last whether it is the last planned look
   */
  public record Cut(@Nullable CalendarTime cutoff, boolean last) {}

  public Schedule(Protocol protocol, Dataset data) {
    this.protocol = protocol;
    this.data = data;
  }

  /** Takes the data as complete: every look whose trigger is met, in order. */
  public List<Cut> cuts() {
    List<PlannedLook> looks = protocol.looks();
    if (looks.isEmpty()) {
      boolean timed = data.entries() != Dataset.Entries.NONE;
      return List.of(new Cut(timed ? calendar().lastFollowUp().orElse(null) : null, true));
    }
    List<Cut> cuts = new ArrayList<>();
    EarlierLooks earlier = EarlierLooks.NONE;
    boolean skipped = false;
    for (int i = 0; i < looks.size(); i++) {
      PlannedLook look = looks.get(i);
      // A period cannot count from a look that never came.
      Optional<CalendarTime> cutoff =
          skipped && look.after() != null
              ? later(Optional.ofNullable(look.notAfter()), earlier.last())
              : cutoff(look, earlier);
      skipped = look.unplanned() ? skipped : cutoff.isEmpty();
      if (cutoff.isPresent()) {
        earlier = earlier.then(look, cutoff.get());
        cuts.add(new Cut(cutoff.get(), i == looks.size() - 1));
      }
    }
    return cuts;
  }

  /** A look is due once the data is declared complete through its cut-off. */
  public Standing standing(
      PlannedLook look, EarlierLooks earlier, @Nullable CalendarTime completeThrough) {
    CalendarTime cutoff = cutoff(look, earlier).orElse(null);
    if (cutoff != null && completeThrough != null && !cutoff.isAfter(completeThrough)) {
      return new Standing(cutoff, null);
    }
    String completeness =
        completeThrough == null
            ? "No upload has declared the data complete yet."
            : "The data is complete through " + completeThrough + ".";
    Integer target = look.events();
    if (target != null && calendar().events() < target) {
      String limit = cutoff == null ? "" : ", or for data complete through " + cutoff;
      String count = "; " + calendar().events() + " are reported. ";
      return new Standing(
          cutoff, "Waiting for " + target + " events" + limit + count + completeness);
    }
    return new Standing(
        cutoff,
        cutoff == null
            ? "Waiting for the first member to enter."
            : "Waiting for data complete through " + cutoff + ". " + completeness);
  }

  /** The cut-off that these data give; always later than the previous one. */
  public Optional<CalendarTime> cutoff(PlannedLook look, EarlierLooks earlier) {
    Optional<CalendarTime> triggered = triggered(look, earlier.lastPlanned());
    CalendarTime latest = look.notAfter();
    if (latest != null && triggered.map(day -> day.isAfter(latest)).orElse(true)) {
      triggered = Optional.of(latest);
    }
    return later(triggered, earlier.last());
  }

  private Optional<CalendarTime> later(
      Optional<CalendarTime> cutoff, @Nullable CalendarTime previous) {
    return cutoff.map(
        day -> previous == null || day.isAfter(previous) ? day : previous.dayAfter(unit()));
  }

  private Optional<CalendarTime> triggered(PlannedLook look, @Nullable CalendarTime previous) {
    if (look.cutoff() != null) {
      return Optional.of(look.cutoff());
    }
    List<Optional<CalendarTime>> conditions = new ArrayList<>();
    if (look.events() != null) {
      conditions.add(calendar().whenReached(look.events()));
    }
    Interval after = look.after();
    if (after != null) {
      conditions.add(
          Optional.ofNullable(previous).or(this::start).map(from -> after.after(from, unit())));
    }
    if (look.notBefore() != null) {
      conditions.add(Optional.of(look.notBefore()));
    }
    return conditions.contains(Optional.empty())
        ? Optional.empty()
        : Collections.max(conditions, Comparator.comparing(Optional::orElseThrow));
  }

  /** What a first look's period counts from. */
  private Optional<CalendarTime> start() {
    return Optional.ofNullable(protocol.information())
        .map(Information::calendar)
        .map(Information.Calendar::start)
        .or(() -> calendar().firstEntry());
  }

  private TimeUnit unit() {
    return protocol.layout().timeUnit();
  }

  private EventCalendar calendar() {
    if (calendar == null) {
      calendar = new EventCalendar(data, protocol.layout().scale());
    }
    return calendar;
  }
}

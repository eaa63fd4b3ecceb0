package org.pemax.look;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.platform.Times;
import org.pemax.protocol.EarlierLooks;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.trial.Trial;
import org.pemax.trial.TrialChanged;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.plan.ProtocolVersion;

/** Keeps each trial's state and {@link NextLook} up to date. It uses nothing by arm. */
@ApplicationScoped
@Transactional
public class Timetable {
  /** A look that should have run by now. Unless it is {@code due}, it waits for data. */
  public record Overdue(String trialId, int look, boolean due) {}

  private final Trials trials;
  private final Event<LookEvents.Due> due;

  Timetable(Trials trials, Event<LookEvents.Due> due) {
    this.trials = trials;
    this.due = due;
  }

  void follow(@Observes TrialChanged change) {
    update(trials.get(change.trialId()), change.data());
  }

  /** The caller holds the trial's row; {@code data} is its latest. */
  @Transactional(Transactional.TxType.MANDATORY)
  void update(Trial trial, Dataset data) {
    Optional<NextLook> kept = NextLook.of(trial.id);
    if (trial.state != Trial.State.MONITORING) {
      kept.ifPresent(NextLook::delete);
      return;
    }
    Protocol protocol = ProtocolVersion.latest(trial.id).orElseThrow().protocol();
    List<Look> run = Look.all(trial.id);
    int number = run.size() + 1;
    Schedule.Standing standing = standing(trial.id, protocol, data, run);
    NextLook next = kept.orElseGet(NextLook::new);
    if (next.number != number || standing.waitsFor() != null) {
      next.dueSince = null;
      next.failures = 0;
      next.fault = null;
    }
    next.trialId = trial.id;
    next.number = number;
    next.automatic =
        protocol.schedule() == Protocol.Scheduling.AUTOMATIC && !protocol.looks().isEmpty();
    next.cutoff = standing.cutoff() == null ? null : Json.write(standing.cutoff());
    next.waitsFor = standing.waitsFor();
    // The change may be the cure for a failing look.
    next.retryAt = null;
    if (next.waitsFor == null && next.dueSince == null) {
      next.dueSince = Times.now();
    }
    next.persist();
    if (next.waitsFor == null && next.automatic) {
      due.fire(new LookEvents.Due(trial.id));
    }
  }

  /** Whether any server should be running a scheduled look now. */
  public boolean anyRunnable() {
    return !runnable().isEmpty();
  }

  /** The trials whose next look should be tried now, the longest due first. */
  List<String> runnable() {
    return NextLook.<NextLook>list(
            "automatic and dueSince is not null and (retryAt is null or retryAt <= ?1)"
                + " order by dueSince",
            Instant.now())
        .stream()
        .map(next -> next.trialId)
        .toList();
  }

  /**
   * The looks that have been due for longer than the grace, or that wait for data although their
   * cut-off date is further back than that.
   */
  public List<Overdue> overdue(Duration grace) {
    Instant limit = Instant.now().minus(grace);
    LocalDate day = LocalDate.ofInstant(limit, ZoneOffset.UTC);
    List<Overdue> overdue = new ArrayList<>();
    for (NextLook next : NextLook.<NextLook>listAll(Sort.by("trialId"))) {
      CalendarTime cutoff = next.cutoff();
      if (next.dueSince != null && next.dueSince.isBefore(limit)) {
        overdue.add(new Overdue(next.trialId, next.number, true));
      } else if (next.waitsFor != null
          && cutoff != null
          && cutoff.dated()
          && cutoff.date().isBefore(day)) {
        overdue.add(new Overdue(next.trialId, next.number, false));
      }
    }
    return overdue;
  }

  private static Schedule.Standing standing(
      String trialId, Protocol protocol, Dataset data, List<Look> run) {
    Optional<DataVersion> version = DataVersion.latest(trialId);
    if (version.isPresent() && !version.get().readAs(protocol.layout())) {
      return new Schedule.Standing(
          null,
          "Waiting for the data to be uploaded again: the protocol's settings for reading it have"
              + " changed since the last upload.");
    }
    CalendarTime complete = version.map(DataVersion::completeThrough).orElse(null);
    Schedule schedule = new Schedule(protocol, data);
    Schedule.Standing standing;
    if (protocol.looks().isEmpty()) {
      CalendarTime end = schedule.cuts().get(0).cutoff();
      standing =
          end == null
              ? new Schedule.Standing(null, null)
              : schedule.standing(PlannedLook.at(end, false), EarlierLooks.NONE, complete);
    } else {
      standing =
          schedule.standing(
              protocol.looks().get(run.size()),
              EarlierLooks.of(protocol, run.size(), i -> run.get(i).content().result().cutoff()),
              complete);
    }
    return standing.waitsFor() == null
        ? new Schedule.Standing(standing.cutoff(), lacking(protocol, data))
        : standing;
  }

  /** What would waste a look that is otherwise due; null if nothing would. */
  private static @Nullable String lacking(Protocol protocol, Dataset data) {
    if (data.size() == 0) {
      return "Waiting for data: the trial has no members.";
    }
    return protocol.statistics().stream()
        .flatMap(statistic -> statistic.columns().stream())
        .filter(column -> !Column.isIn(data, column))
        .findFirst()
        .map(
            column ->
                "Waiting for the column " + Names.quote(column) + ", which a statistic needs.")
        .orElse(null);
  }
}

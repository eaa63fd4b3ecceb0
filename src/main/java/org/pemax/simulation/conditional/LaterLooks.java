package org.pemax.simulation.conditional;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pemax.engine.AlphaStep;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.engine.Measurement;
import org.pemax.protocol.EarlierLooks;
import org.pemax.protocol.PlannedLook;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.stats.boundary.LazyBoundaries;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.EventCalendar;
import org.pemax.stats.data.Snapshot;

/** Runs the planned looks that are still to come, on one continuation of the trial at a time. */
final class LaterLooks {
  private final Protocol protocol;
  private final List<LookResult> recorded;
  private final CalendarTime cutoff;
  private final List<Measurement> measured = new ArrayList<>();

  /**
   * The recorded looks keep their boundaries and alpha. They are measured again on the latest
   * snapshot, whose units the continuations share.
   */
  LaterLooks(Protocol protocol, List<LookResult> recorded, TrialSoFar trial) {
    this.protocol = protocol;
    this.recorded = recorded;
    cutoff = trial.cutoff;
    Dataset soFar = trial.dataset(trial.members);
    for (LookResult look : recorded) {
      Snapshot then = cut(soFar, Objects.requireNonNull(look.cutoff()));
      measured.add(Measurement.take(protocol, measured, then));
    }
  }

  /** Whether the first crossing, if there is one, favours treatment. */
  boolean crossForTreatment(Dataset data, long seed) {
    List<Measurement> measurements = new ArrayList<>(measured);
    LazyBoundaries boundaries =
        new LazyBoundaries(protocol.rule(), protocol.statistics().size(), seed);
    double[] known = LookEngine.boundaries(recorded);
    for (int look = 0; look < known.length; look++) {
      boundaries.addRecorded(known[look], recorded.get(look).alphaSpent());
    }
    double spent = recorded.get(known.length - 1).alphaCumulative();
    List<CalendarTime> cutoffs = cutoffs(data);
    for (int look = 0; look < cutoffs.size() && spent < protocol.alpha(); look++) {
      Snapshot snapshot = cut(data, cutoffs.get(look));
      Measurement measurement = Measurement.take(protocol, measurements, snapshot);
      measurements.add(measurement);
      AlphaStep step = AlphaStep.at(protocol, snapshot, look == cutoffs.size() - 1, spent);
      if (!measurement.anyUsable()) {
        step = step.carriedForward(spent);
      }
      JointMatrix matrix = JointMatrix.measured(measurements);
      boundaries.add(matrix.values(), matrix.usable(), step.spent());
      double[] z = measurement.z();
      if (boundaries.crosses(protocol.rule().combine(z))) {
        return LookEngine.direction(protocol, z) == Arm.TREATMENT;
      }
      spent = step.cumulative();
    }
    return false;
  }

  /** A look whose event count is never reached is dropped; the last is held at the last event. */
  private List<CalendarTime> cutoffs(Dataset data) {
    Schedule schedule = new Schedule(protocol, data);
    List<PlannedLook> planned = protocol.looks();
    List<CalendarTime> cutoffs = new ArrayList<>();
    EarlierLooks previous =
        EarlierLooks.of(protocol, recorded.size(), look -> recorded.get(look).cutoff());
    for (int look = recorded.size(); look < planned.size(); look++) {
      Optional<CalendarTime> next = schedule.cutoff(planned.get(look), previous);
      if (next.isEmpty() && look == planned.size() - 1) {
        next = schedule.cutoff(PlannedLook.at(lastEvent(data), false), previous);
      }
      if (next.isPresent()) {
        previous = previous.then(planned.get(look), next.get());
        cutoffs.add(next.get());
      }
    }
    return cutoffs;
  }

  private CalendarTime lastEvent(Dataset data) {
    EventCalendar calendar = new EventCalendar(data, protocol.layout().scale());
    return calendar.whenReached(Math.max(1, calendar.events())).orElse(cutoff);
  }

  private Snapshot cut(Dataset data, CalendarTime at) {
    return Snapshot.cut(data, at, protocol.layout().scale());
  }
}

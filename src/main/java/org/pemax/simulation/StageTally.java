package org.pemax.simulation;

import org.jspecify.annotations.Nullable;
import org.pemax.simulation.SimulatedTrial.Stage;

/** How far trials have come at some point: in time, pairs and events. */
final class StageTally {
  final Moments time = new Moments();
  final Moments pairs = new Moments();
  final Moments events = new Moments();

  /** Null stands for a trial that had no look. */
  void add(@Nullable Stage stage) {
    time.add(stage == null ? 0 : stage.time());
    pairs.add(stage == null ? 0 : stage.pairs());
    events.add(stage == null ? 0 : stage.events());
  }

  void merge(StageTally other) {
    time.add(other.time);
    pairs.add(other.pairs);
    events.add(other.events);
  }
}

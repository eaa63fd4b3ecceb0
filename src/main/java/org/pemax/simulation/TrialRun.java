package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.Measurement;
import org.pemax.simulation.Monitor.Outcome;
import org.pemax.simulation.SimulatedTrial.Stage;
import org.pemax.stats.data.Snapshot;

/** One simulated trial's looks, and how it ended under each method. */
record TrialRun(List<Stage> stages, List<Outcome> outcomes) {

  /** Each look is cut once, and measured once paired and once unpaired, for all the methods. */
  static TrialRun of(SimulatedTrial trial, List<Method> methods) {
    List<Monitor> monitors = new ArrayList<>(methods.size());
    for (Method method : methods) {
      monitors.add(new Monitor(method, trial.boundarySeed()));
    }
    List<Stage> stages = trial.stages();
    List<Measurement> paired = new ArrayList<>();
    List<Measurement> unpaired = new ArrayList<>();
    for (int look = 0; look < stages.size(); look++) {
      Stage stage = stages.get(look);
      Snapshot snapshot = null;
      JointMatrix matrix = null;
      for (int m = 0; m < methods.size(); m++) {
        if (monitors.get(m).outcome().stopped()) {
          continue;
        }
        if (snapshot == null) {
          snapshot = trial.snapshot(stage.cutoff());
        }
        Method method = methods.get(m);
        List<Measurement> taken = method.protocol().paired() ? paired : unpaired;
        if (matrix == null || taken.size() == look) {
          taken.add(Measurement.take(method.protocol(), taken, snapshot));
          matrix = JointMatrix.measured(taken);
        }
        monitors.get(m).look(stage, snapshot, taken.get(look), matrix);
      }
    }
    return new TrialRun(stages, monitors.stream().map(Monitor::outcome).toList());
  }
}

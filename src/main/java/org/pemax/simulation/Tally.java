package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.simulation.SimulatedTrial.Stage;
import org.pemax.simulation.SimulationResult.LookTiming;

/** Sums up simulated trials, by look and by method. */
final class Tally {
  private final List<StageTally> looks;
  private final List<MethodTally> methods;
  private int trials;

  Tally(List<Method> methods, int looks) {
    this.looks = Stream.generate(StageTally::new).limit(looks).toList();
    this.methods = methods.stream().map(method -> new MethodTally(method, looks)).toList();
  }

  void add(TrialRun run) {
    trials++;
    for (Stage stage : run.stages()) {
      looks.get(stage.look()).add(stage);
    }
    for (int m = 0; m < methods.size(); m++) {
      methods.get(m).add(run.outcomes().get(m), run.outcomes().get(0));
    }
  }

  void merge(Tally other) {
    trials += other.trials;
    for (int look = 0; look < looks.size(); look++) {
      looks.get(look).merge(other.looks.get(look));
    }
    for (int m = 0; m < methods.size(); m++) {
      methods.get(m).merge(other.methods.get(m));
    }
  }

  List<OperatingCharacteristics> methods() {
    return methods.stream().map(MethodTally::result).toList();
  }

  List<LookTiming> looks() {
    List<LookTiming> timings = new ArrayList<>();
    for (StageTally look : looks) {
      long reached = look.time.count();
      timings.add(
          new LookTiming(
              timings.size() + 1,
              Estimate.share(reached, trials),
              reached == 0 ? null : look.time.estimate(),
              reached == 0 ? null : look.pairs.estimate(),
              reached == 0 ? null : look.events.estimate()));
    }
    return List.copyOf(timings);
  }
}

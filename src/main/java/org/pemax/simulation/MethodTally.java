package org.pemax.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pemax.simulation.Monitor.Outcome;
import org.pemax.simulation.OperatingCharacteristics.Driver;
import org.pemax.simulation.SimulatedTrial.Stage;
import org.pemax.stats.data.Arm;

/** Counts one method's outcomes. */
final class MethodTally {
  private final Method method;
  private final int[] crossings;
  private final int[] drivers;
  private final StageTally atStop = new StageTally();
  private final Moments gain = new Moments();
  private int favouringTreatment;
  private int unfinished;

  MethodTally(Method method, int looks) {
    this.method = method;
    crossings = new int[looks];
    drivers = new int[method.count()];
  }

  void add(Outcome outcome, Outcome ofProtocol) {
    Stage stage = outcome.stage();
    atStop.add(stage);
    gain.add((outcome.crossed() ? 1 : 0) - (ofProtocol.crossed() ? 1 : 0));
    if (stage != null && outcome.crossed()) {
      crossings[stage.look()]++;
      drivers[outcome.driver()]++;
    }
    favouringTreatment += outcome.favours() == Arm.TREATMENT ? 1 : 0;
    unfinished += outcome.stopped() ? 0 : 1;
  }

  void merge(MethodTally other) {
    Arrays.setAll(crossings, look -> crossings[look] + other.crossings[look]);
    Arrays.setAll(drivers, s -> drivers[s] + other.drivers[s]);
    atStop.merge(other.atStop);
    gain.add(other.gain);
    favouringTreatment += other.favouringTreatment;
    unfinished += other.unfinished;
  }

  OperatingCharacteristics result() {
    return new OperatingCharacteristics(
        method.label(),
        method.protocol().paired(),
        share(Arrays.stream(crossings).sum()),
        share(favouringTreatment),
        gain.estimate(),
        Arrays.stream(crossings).mapToObj(this::share).toList(),
        IntStream.range(0, drivers.length)
            .mapToObj(s -> new Driver(method.statistics().get(s).label(), share(drivers[s])))
            .toList(),
        atStop.events.estimate(),
        atStop.pairs.estimate(),
        atStop.time.estimate(),
        share(unfinished));
  }

  private Estimate share(int count) {
    return Estimate.share(count, gain.count());
  }
}

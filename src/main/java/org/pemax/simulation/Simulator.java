package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simulates a design's trials. A request gives the same result on any number of threads. */
public final class Simulator {
  private Simulator() {}

  public static SimulationResult run(SimulationRequest request, Execution execution) {
    List<Tally> tallies = new ArrayList<>();
    double total = request.cpuSeconds();
    double done = 0;
    List<Design> designs = request.designs();
    for (Design design : designs) {
      double from = done / total;
      done += Cost.cpuSeconds(design, request.replicates(), request.compare());
      double to = tallies.size() == designs.size() - 1 ? 1 : done / total;
      tallies.add(tally(design, request, execution.part(from, to)));
    }
    Tally own = tallies.get(0);
    Estimate rejection = own.methods().get(0).rejection();
    return new SimulationResult(
        rejection.value(),
        rejection.standardError(),
        request.design().scenario().hazards().noEffect(),
        request.replicates(),
        request.seed(),
        own.looks(),
        own.methods(),
        curve(request.curve(), tallies.subList(1, tallies.size())),
        SimulationWarnings.of(request.design(), own.methods().get(0)));
  }

  private static Tally tally(Design design, SimulationRequest request, Execution execution) {
    List<Method> methods = Method.of(SimulatedProtocol.of(design.protocol()), request.compare());
    TrialGenerator generator = new TrialGenerator(design, request.seed());
    Tally total = new Tally(methods, design.looks());
    execution
        .withAtMost(Cost.trialsThatFit(design))
        .tally(
            request.replicates(),
            () -> new Tally(methods, design.looks()),
            (tally, trial) -> tally.add(TrialRun.of(generator.trial(trial), methods)))
        .forEach(total::merge);
    return total;
  }

  private static @Nullable PowerCurve curve(
      PowerCurve.@Nullable Request request, List<Tally> points) {
    if (request == null) {
      return null;
    }
    List<PowerCurve.Series> series = new ArrayList<>();
    for (OperatingCharacteristics method : points.get(0).methods()) {
      int m = series.size();
      List<Estimate> rates =
          points.stream().map(point -> point.methods().get(m).rejection()).toList();
      series.add(new PowerCurve.Series(method.label(), method.paired(), rates));
    }
    return new PowerCurve(request.over(), request.values(), List.copyOf(series));
  }
}

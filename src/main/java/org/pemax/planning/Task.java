package org.pemax.planning;

import java.util.Collections;
import java.util.function.Function;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.simulation.Design;
import org.pemax.simulation.Execution;
import org.pemax.simulation.PowerCurve;
import org.pemax.simulation.SimulationRequest;
import org.pemax.simulation.Simulator;
import org.pemax.simulation.SizeRequest;
import org.pemax.simulation.SizeSearch;

/**
 * A checked request of any kind: what it costs, and how to work it out.
 *
 * @param request writes the JSON that {@link #read} takes back
 * @param mostPairs of the largest trial that may be simulated
 * @param cpuSeconds a rough forecast for one core
 */
record Task(
    Job.Kind kind,
    Object request,
    Design design,
    int replicates,
    int mostPairs,
    double cpuSeconds,
    Function<Execution, Object> work) {

  /** With fewer, a type I error often comes out as 0, with a standard error of 0. */
  private static final int FEWEST_FOR_A_CHECK = 200;

  static Task read(Job.Kind kind, Field request) {
    return switch (kind) {
      case SIMULATION -> simulation(SimulationRequest.read(request));
      case SIZE -> size(SizeRequest.read(request));
      case PROTOCOL_CHECK -> check(SimulationRequest.read(request));
    };
  }

  String description() {
    String size =
        request instanceof SizeRequest search
            ? "Power " + Figures.plain(search.power())
            : design.scenario().pairs() + " pairs";
    return String.join(
        ", ", size, Figures.count(design.looks(), "look"), Figures.count(replicates, "replicate"));
  }

  private static Task simulation(SimulationRequest request) {
    int pairs = request.design().scenario().pairs();
    PowerCurve.Request curve = request.curve();
    if (curve != null && curve.over() == PowerCurve.Axis.PAIRS) {
      pairs = Math.max(pairs, Collections.max(curve.values()).intValue());
    }
    return new Task(
        Job.Kind.SIMULATION,
        request,
        request.design(),
        request.replicates(),
        pairs,
        request.cpuSeconds(),
        execution -> Simulator.run(request, execution));
  }

  private static Task size(SizeRequest request) {
    return new Task(
        Job.Kind.SIZE,
        request,
        request.design(),
        request.replicates(),
        request.maxPairs(),
        request.mostCpuSeconds(),
        execution -> SizeSearch.run(request, execution));
  }

  private static Task check(SimulationRequest request) {
    BadInputException.require(
        request.replicates() >= FEWEST_FOR_A_CHECK,
        "A check is kept for good, so it needs at least " + FEWEST_FOR_A_CHECK + " replicates.");
    return new Task(
        Job.Kind.PROTOCOL_CHECK,
        request,
        request.design(),
        request.replicates(),
        request.design().scenario().pairs(),
        2 * request.cpuSeconds(),
        execution -> CheckResult.of(request, execution));
  }
}

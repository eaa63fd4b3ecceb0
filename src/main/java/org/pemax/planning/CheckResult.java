package org.pemax.planning;

import org.jspecify.annotations.Nullable;
import org.pemax.simulation.Execution;
import org.pemax.simulation.SimulationRequest;
import org.pemax.simulation.SimulationResult;
import org.pemax.simulation.Simulator;

/**
 * How a protocol fares in a scenario.
 *
 * @param typeOneError with control's hazards in both arms
 * @param power null if the scenario has no effect
 */
public record CheckResult(SimulationResult typeOneError, @Nullable SimulationResult power) {

  static CheckResult of(SimulationRequest request, Execution execution) {
    if (request.design().scenario().hazards().noEffect()) {
      return new CheckResult(Simulator.run(request, execution), null);
    }
    return new CheckResult(
        Simulator.run(request.withNoEffect(), execution.part(0, 0.5)),
        Simulator.run(request, execution.part(0.5, 1)));
  }
}

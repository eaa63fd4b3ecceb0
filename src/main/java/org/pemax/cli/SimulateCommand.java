package org.pemax.cli;

import org.pemax.simulation.SimulationRequest;
import org.pemax.simulation.SimulationResult;
import org.pemax.simulation.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pemax simulate}: a design's operating characteristics. */
@Command(
    name = "simulate",
    description = "Simulate a design's type I error or power, and when it stops.",
    footer = {
      "",
      "A small request:",
      "  {\"protocol\": {\"looks\": [{\"events\": 60}, {\"events\": 120}]},",
      "   \"pairs\": 100, \"accrual\": {\"duration\": 365},",
      "   \"hazards\": {\"control\": [0.002], \"treatment\": [0.0012]},",
      "   \"dependence\": {\"model\": \"clayton\", \"tau\": 0.3}}",
      "Other fields: loss, visitEvery, missing, reportingDelay, controls,",
      "replicates, seed, compare, curve."
    })
final class SimulateCommand implements Runnable {
  @Mixin SimulationOptions options = new SimulationOptions();
  @Mixin Output output = new Output();

  @Override
  public void run() {
    SimulationRequest request = SimulationRequest.read(options.request());
    SimulationResult result = Simulator.run(request, options.execution(output.err()));
    output.print(result, out -> SimulationText.print(request.design(), result, out));
  }
}

package org.pemax.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.simulation.SizeRequest;
import org.pemax.simulation.SizeResult;
import org.pemax.simulation.SizeSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pemax size}: the pairs and events for a target power. */
@Command(
    name = "size",
    description = "Find the pairs and events for a target power, and what the pairing saves.",
    footer = {
      "",
      "The request is that of 'pemax simulate', with power and maxPairs in place of",
      "curve. The protocol's event counts are scaled with the pairs; times stay."
    })
final class SizeCommand implements Runnable {
  @Mixin SimulationOptions options = new SimulationOptions();

  @Option(names = "--power", paramLabel = "P", description = "The target; 0.9 by default.")
  @Nullable Double power;

  @Mixin Output output = new Output();

  @Override
  public void run() {
    Field request = options.request();
    if (power != null && request.node() instanceof ObjectNode json) {
      json.put("power", power);
    }
    SizeResult result = SizeSearch.run(SizeRequest.read(request), options.execution(output.err()));
    output.print(result, out -> SimulationText.print(result, out));
  }
}

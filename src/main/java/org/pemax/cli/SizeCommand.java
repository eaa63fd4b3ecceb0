package org.pemax.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.input.Figures;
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
    output.print(result, out -> print(result, out));
  }

  private static void print(SizeResult result, PrintWriter out) {
    out.printf(
        "A power of %s needs %s pairs and %s events.%n",
        Figures.plain(result.targetPower()), result.pairs(), result.events());
    List<Integer> looks = result.sizes().get(0).lookEvents();
    if (!looks.isEmpty()) {
      String counts = looks.stream().map(String::valueOf).collect(Collectors.joining(", "));
      out.println("At that size the looks' event counts are " + counts + ".");
    }
    Integer saved = result.pairsSaved();
    if (saved != null) {
      out.printf(
          "The paired analysis %s %s pairs against an unpaired one.%n",
          saved < 0 ? "costs" : "saves", Math.abs(saved));
    }
    out.printf(
        "%s trials a size, seed %s. Monte Carlo standard errors are in brackets.%n%n",
        result.replicates(), result.seed());
    TextTable table = new TextTable(List.of("Trial", "Pairs", "Events", "Power", "Events at stop"));
    for (SizeResult.Size size : result.sizes()) {
      table.add(
          List.of(
              switch (size.variant()) {
                case PROTOCOL -> "As in the protocol";
                case UNPAIRED_ANALYSIS -> "Same pairs, analysed unpaired";
                case INDEPENDENT_MEMBERS -> "Unrelated members";
              },
              size.pairs() + " (" + Figures.fixed(size.pairsStandardError(), 1) + ")",
              String.valueOf(size.events()),
              SimulationText.rate(size.simulated().rejection()),
              SimulationText.mean(size.simulated().events())));
    }
    table.print(out);
    SimulationText.printWarnings(result.warnings(), out);
  }
}

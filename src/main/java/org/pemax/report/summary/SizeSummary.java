package org.pemax.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pemax.input.Figures;
import org.pemax.simulation.SizeResult;
import org.pemax.stats.method.ResultTable;

/** Sets out the size that was found, and what the pairing saves. */
public final class SizeSummary {
  private SizeSummary() {}

  public static Outline of(SizeResult result) {
    List<String> sentences = new ArrayList<>();
    List<Integer> looks = result.sizes().get(0).lookEvents();
    if (!looks.isEmpty()) {
      String counts = looks.stream().map(String::valueOf).collect(Collectors.joining(", "));
      sentences.add("At that size the looks' event counts are " + counts + ".");
    }
    Integer saved = result.pairsSaved();
    if (saved != null) {
      sentences.add(
          "The paired analysis %s %s pairs against an unpaired one."
              .formatted(saved < 0 ? "costs" : "saves", Math.abs(saved)));
    }
    sentences.add(
        "%s trials a size, seed %s. %s"
            .formatted(result.replicates(), result.seed(), SimulationSummary.BRACKETS));
    ResultTable table =
        new ResultTable(
            "The size with and without pairing",
            List.of("Trial", "Pairs", "Events", "Power", "Events at stop"),
            result.sizes().stream().map(SizeSummary::row).toList(),
            List.of());
    return new Outline(
        "A power of %s needs %s pairs and %s events."
            .formatted(Figures.plain(result.targetPower()), result.pairs(), result.events()),
        sentences,
        List.of(table),
        result.warnings());
  }

  private static List<String> row(SizeResult.Size size) {
    return List.of(
        switch (size.variant()) {
          case PROTOCOL -> "As in the protocol";
          case UNPAIRED_ANALYSIS -> "Same pairs, analysed unpaired";
          case INDEPENDENT_MEMBERS -> "Unrelated members";
        },
        size.pairs() + " (" + Figures.fixed(size.pairsStandardError(), 1) + ")",
        String.valueOf(size.events()),
        SimulationSummary.rate(size.simulated().rejection()),
        SimulationSummary.mean(size.simulated().events()));
  }
}

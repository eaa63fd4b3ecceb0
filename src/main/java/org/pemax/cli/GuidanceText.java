package org.pemax.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.Guidance;
import org.pemax.analysis.LookFindings;
import org.pemax.analysis.RepeatedInterval;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.conditional.ConditionalPower;
import org.pemax.stats.effects.HazardRatio;
import org.pemax.stats.effects.YearsOfLifeSaved;

/** The guidance of {@code pemax analyze} for a terminal. */
record GuidanceText(Protocol protocol, List<LookFindings> looks) {

  void print(PrintWriter out) {
    if (looks.isEmpty()) {
      return;
    }
    out.printf(
        "%nEffects, with %s%% repeated confidence intervals. Times are in %s.%n%n",
        Figures.plain(100 * RepeatedInterval.levelOf(protocol)),
        Names.of(protocol.layout().timeUnit()));
    TextTable table =
        new TextTable(
            List.of("Look", "Horizon", "Time saved", "Hazard ratio", "Repeated p", "Stage-wise p"));
    looks.forEach(look -> table.add(row(look)));
    table.print(out);
    if (looks.stream().anyMatch(look -> look.guidance().conditionalPower() != null)) {
      out.printf("%nConditional power, with Monte Carlo standard errors.%n%n");
      powerTable().print(out);
      printSentences(out, GuidanceText::assumptions);
    }
    printSentences(out, Guidance::notes);
  }

  private static List<String> row(LookFindings look) {
    Guidance guidance = look.guidance();
    YearsOfLifeSaved saved = look.effects().yearsOfLifeSaved();
    HazardRatio ratio = look.effects().hazardRatio();
    return List.of(
        Integer.toString(look.result().look()),
        saved == null ? "-" : Figures.significant(saved.horizon(), 4),
        saved == null ? "-" : effect(saved.estimate(), guidance.yearsOfLifeSaved()),
        ratio == null ? "-" : effect(ratio.estimate(), guidance.hazardRatio()),
        Figures.probability(guidance.repeatedPValue()),
        Figures.probability(guidance.stagewisePValue()));
  }

  private static String effect(double estimate, @Nullable RepeatedInterval interval) {
    DoubleFunction<String> figure = value -> Figures.significant(value, 3);
    return interval == null
        ? figure.apply(estimate)
        : "%s (%s to %s)"
            .formatted(
                figure.apply(estimate),
                figure.apply(interval.lower()),
                figure.apply(interval.upper()));
  }

  private TextTable powerTable() {
    TextTable table =
        new TextTable(List.of("Look", "Design effect", "Current trend", "No effect", "Replicates"));
    for (LookFindings look : looks) {
      ConditionalPower power = look.guidance().conditionalPower();
      if (power != null) {
        table.add(
            List.of(
                Integer.toString(look.result().look()),
                chance(power.design()),
                chance(power.trend()),
                chance(power.noEffect()),
                Integer.toString(power.replicates())));
      }
    }
    return table;
  }

  private static String chance(ConditionalPower.@Nullable Chance chance) {
    return chance == null
        ? "-"
        : Figures.withError(chance.probability(), chance.standardError(), 3);
  }

  private static List<String> assumptions(Guidance guidance) {
    ConditionalPower power = guidance.conditionalPower();
    return power == null ? List.of() : power.assumptions();
  }

  /** Prints a sentence once, however many looks have it. */
  private void printSentences(PrintWriter out, Function<Guidance, List<String>> sentences) {
    Map<String, List<String>> looksWith = new LinkedHashMap<>();
    for (LookFindings look : looks) {
      for (String sentence : sentences.apply(look.guidance())) {
        looksWith
            .computeIfAbsent(sentence, unused -> new ArrayList<>())
            .add(Integer.toString(look.result().look()));
      }
    }
    if (!looksWith.isEmpty()) {
      out.println();
    }
    looksWith.forEach(
        (sentence, numbers) ->
            out.printf(
                "%s %s: %s%n",
                numbers.size() == 1 ? "Look" : "Looks", String.join(", ", numbers), sentence));
  }
}

package org.pemax.study.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.DatasetBuilder;
import org.pemax.stats.data.Member;
import org.pemax.study.papers.Draws;
import org.pemax.testing.Fixtures;
import org.pemax.testing.Simulations;

/** The inputs that pemax and its peers are both given. */
final class Workloads {
  static final int SIMULATED_TRIALS = 20_000;

  private static final double HAZARD_RATIO = 0.9;

  private Workloads() {}

  /** The reference case with nine looks and two statistics. */
  static JsonNode nineBoundaries() {
    JsonNode cases = Fixtures.reference("boundaries.json");
    return cases.get(cases.size() - 1);
  }

  /** With no effect, so that nearly every trial runs all three looks. */
  static JsonNode simulation(boolean compare) {
    return Simulations.json(
            """
        'protocol': {'timeUnit': 'months', 'information': {'events': 300},
                     'looks': [{'events': 100}, {'events': 200}, {'events': 300}]},
        'pairs': 250, 'accrual': {'duration': 12},
        'hazards': {'changePoints': [], 'control': [0.05], 'treatment': [0.05]},
        'dependence': {'model': 'moran', 'correlation': 0.25}, 'seed': 1, 'replicates':
        """
                + SIMULATED_TRIALS)
        .put("compare", compare);
  }

  /** A look at the end of each of the first nine years. */
  static Protocol nineLooks() {
    String looks =
        IntStream.rangeClosed(1, 9)
            .mapToObj(year -> "{'cutoff': " + year + "}")
            .collect(Collectors.joining(","));
    String fields = "'timeUnit': 'years', 'information': {'calendar': {'start': 0, 'end': 9}}";
    return Fixtures.protocol(fields + ", 'looks': [" + looks + "]");
  }

  /** Correlated pairs that enter over two years. Times are not rounded, which is the slow case. */
  static Dataset trial(int pairs) {
    Draws draws = new Draws(1);
    DatasetBuilder builder = new DatasetBuilder();
    for (int pair = 1; pair <= pairs; pair++) {
      double[] unitTimes = draws.moran(0.5);
      CalendarTime entry = CalendarTime.of(2 * draws.uniform());
      double end = Math.min(9 - entry.value(), 20 * draws.exponential());
      for (Arm arm : Arm.values()) {
        double time = 5 * (arm == Arm.TREATMENT ? unitTimes[0] / HAZARD_RATIO : unitTimes[1]);
        builder.add(
            new Member(
                "" + pair, Names.of(arm), arm, entry, Math.min(time, end), time <= end, Map.of()));
      }
    }
    return builder.build();
  }
}

package org.pemax.study;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pemax.analysis.LookFindings;
import org.pemax.analysis.LookSequence;
import org.pemax.analysis.RepeatedInterval;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.Design;
import org.pemax.simulation.SimulatedTrial;
import org.pemax.simulation.TrialGenerator;

/**
 * How often the repeated intervals hold the true effect at every look of a trial: {@code
 * deploy/study interval-coverage [TRIALS]}.
 */
public final class IntervalCoverageStudy {
  private static final String BOTH = "[{\"type\": \"log-rank\"}, {\"type\": \"kaplan-meier\"}]";

  private record Row(String name, String statistics, int pairs, double hazardRatio, double tau) {
    Protocol protocol() {
      return Protocol.parse(
          """
          {"timeUnit": "years", "statistics": %s,
           "information": {"calendar": {"start": 0, "end": 2}},
           "looks": [{"cutoff": 0.7}, {"cutoff": 1.3}, {"cutoff": 2}],
           "design": {"pairs": %s, "accrual": {"duration": 1}, "loss": 0.1,
                      "hazards": {"control": [1], "treatment": [%s]},
                      "dependence": {"model": "clayton", "tau": %s}}}
          """
              .formatted(statistics, pairs, hazardRatio, tau));
    }
  }

  private record Covered(boolean saved, boolean ratio) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("PEMAX", BOTH, 200, 0.7, 0.3),
          new Row("PEMAX", BOTH, 200, 0.4, 0.7),
          new Row("PEMAX", BOTH, 40, 0.7, 0.3),
          new Row("PWLR alone", "[{\"type\": \"log-rank\"}]", 200, 0.7, 0.3),
          new Row("PWKM alone", "[{\"type\": \"kaplan-meier\"}]", 200, 0.7, 0.3));

  private IntervalCoverageStudy() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2000;
    System.out.println(
        "| Monitored | Pairs | True ratio | Tau | Years of life saved | Hazard ratio | Both |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    for (Row row : ROWS) {
      Protocol planned = row.protocol();
      TrialGenerator generator =
          new TrialGenerator(new Design(planned, planned.design()), ROWS.indexOf(row) + 1);
      // With no design, the looks skip conditional power.
      Protocol protocol = planned.with("design", null);
      List<Covered> outcomes =
          IntStream.range(0, trials)
              .parallel()
              .mapToObj(n -> follow(protocol, generator.trial(n), row.hazardRatio))
              .toList();
      boolean saved = row.statistics.contains("kaplan-meier");
      boolean ratio = row.statistics.contains("log-rank");
      System.out.printf(
          "| %s | %s | %s | %s | %s | %s | %s |%n",
          row.name,
          row.pairs,
          row.hazardRatio,
          row.tau,
          saved ? share(outcomes, Covered::saved) : "-",
          ratio ? share(outcomes, Covered::ratio) : "-",
          saved && ratio ? share(outcomes, one -> one.saved && one.ratio) : "-");
    }
  }

  /** Runs every look, also after a crossing. */
  private static Covered follow(Protocol protocol, SimulatedTrial trial, double hazardRatio) {
    LookSequence sequence = new LookSequence();
    boolean saved = true;
    boolean ratio = true;
    for (SimulatedTrial.Stage stage : trial.stages()) {
      LookFindings look = sequence.run(protocol, trial.snapshot(stage.cutoff()), stage.last());
      ratio &= holds(look.guidance().hazardRatio(), hazardRatio);
      if (look.effects().yearsOfLifeSaved() != null) {
        double horizon = look.effects().yearsOfLifeSaved().horizon();
        double truth = Math.expm1(-horizon) - Math.expm1(-hazardRatio * horizon) / hazardRatio;
        saved &= holds(look.guidance().yearsOfLifeSaved(), truth);
      }
    }
    return new Covered(saved, ratio);
  }

  /** A look with no interval rules nothing out. */
  private static boolean holds(RepeatedInterval interval, double truth) {
    return interval == null || (interval.lower() <= truth && truth <= interval.upper());
  }

  private static String share(List<Covered> outcomes, Predicate<Covered> covered) {
    double share = (double) outcomes.stream().filter(covered).count() / outcomes.size();
    return String.format(
        Locale.ROOT, "%.3f (%.3f)", share, Math.sqrt(share * (1 - share) / outcomes.size()));
  }
}

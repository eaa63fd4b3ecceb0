package org.pemax.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.pemax.engine.CompletedLook;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.Design;
import org.pemax.simulation.SimulatedTrial;
import org.pemax.simulation.TrialGenerator;
import org.pemax.simulation.conditional.Forecast;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Snapshot;

/**
 * Mean conditional power at the first look, against the share of the same trials that went on to
 * cross in favour of treatment: {@code deploy/study conditional-power [TRIALS]}.
 */
public final class ConditionalPowerStudy {
  /** Few for each trial, because their errors average out over the trials. */
  private static final int REPLICATES = 10;

  private static final String DATES =
      """
      "information": {"calendar": {"start": 0, "end": 2}},
      "looks": [{"cutoff": 0.8}, {"cutoff": 1.4}, {"cutoff": 2}]""";
  private static final String EVENTS =
      "\"looks\": [{\"events\": 50}, {\"events\": 90}, {\"events\": 130}]";
  private static final String EFFECT = "\"hazards\": {\"control\": [1], \"treatment\": [0.75]}";
  private static final String CLAYTON = "\"dependence\": {\"model\": \"clayton\", \"tau\": 0.5}";

  /** The trials follow {@code truth}; the protocol's design says {@code assumed}. */
  private record Row(String name, String looks, String truth, String assumed) {
    Row(String name, String looks, String truth) {
      this(name, looks, truth, truth);
    }

    Protocol protocol(String scenario) {
      return Protocol.parse(
          """
          {"timeUnit": "years", %s, "design": {"pairs": 100, "accrual": {"duration": 1}, %s}}
          """
              .formatted(looks, scenario));
    }
  }

  private record Outcome(double z, double power, int crossed) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("Looks by date", DATES, EFFECT + "," + CLAYTON),
          new Row("Looks by event count", EVENTS, EFFECT + "," + CLAYTON),
          new Row(
              "No effect", DATES, "\"hazards\": {\"control\": [1], \"treatment\": [1]}," + CLAYTON),
          new Row(
              "Delayed effect",
              DATES,
              "\"hazards\": {\"changePoints\": [0.4], \"control\": [1, 1], \"treatment\": [1, 0.5]},"
                  + CLAYTON),
          new Row(
              "1:2 sets, visits, loss, absent members",
              DATES,
              EFFECT
                  + ","
                  + CLAYTON
                  + ", \"controls\": 2, \"visitEvery\": 0.2, \"loss\": 0.2, \"missing\": 0.1"),
          new Row(
              "Moran dependence, correlation 0.5",
              DATES,
              EFFECT + ", \"dependence\": {\"model\": \"moran\", \"correlation\": 0.5}"),
          new Row("Design wrongly assumes independence", DATES, EFFECT + "," + CLAYTON, EFFECT));

  private ConditionalPowerStudy() {}

  public static void main(String[] arguments) {
    int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3000;
    System.out.println("| Scenario | All trials | Lower half by z | Upper half by z |");
    System.out.println("| --- | --- | --- | --- |");
    for (Row row : ROWS) {
      Protocol truth = row.protocol(row.truth);
      Protocol protocol = row.protocol(row.assumed);
      TrialGenerator generator =
          new TrialGenerator(new Design(truth, truth.design()), ROWS.indexOf(row) + 1);
      List<Outcome> outcomes =
          IntStream.range(0, trials)
              .parallel()
              .mapToObj(n -> follow(protocol.with("seed", n), generator.trial(n)))
              .flatMap(Optional::stream)
              .sorted(Comparator.comparingDouble(Outcome::z))
              .toList();
      int half = outcomes.size() / 2;
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          row.name,
          compare(outcomes),
          compare(outcomes.subList(0, half)),
          compare(outcomes.subList(half, outcomes.size())));
    }
  }

  /** Empty if the first look crosses. */
  private static Optional<Outcome> follow(Protocol protocol, SimulatedTrial trial) {
    List<CompletedLook> looks = new ArrayList<>();
    double power = 0;
    Arm favoured = null;
    for (SimulatedTrial.Stage stage : trial.stages()) {
      Snapshot snapshot = trial.snapshot(stage.cutoff());
      CompletedLook look = LookEngine.run(protocol, looks, snapshot, stage.last());
      looks.add(look);
      favoured = look.result().favours();
      if (favoured != null) {
        break;
      }
      if (looks.size() == 1) {
        Forecast forecast = new Forecast(protocol, List.of(look.result()), snapshot);
        power = forecast.chance(protocol.design().hazards(), REPLICATES).probability();
      }
    }
    LookResult first = looks.get(0).result();
    return first.crossed()
        ? Optional.empty()
        : Optional.of(
            new Outcome(first.statistics().get(0).z(), power, favoured == Arm.TREATMENT ? 1 : 0));
  }

  /** Mean conditional power, the share that crossed, and the standard error of their difference. */
  private static String compare(List<Outcome> outcomes) {
    SummaryStatistics differences = new SummaryStatistics();
    outcomes.forEach(one -> differences.addValue(one.power - one.crossed));
    double power = outcomes.stream().mapToDouble(Outcome::power).average().orElseThrow();
    return String.format(
        Locale.ROOT,
        "%.3f, %.3f (%.3f)",
        power,
        power - differences.getMean(),
        differences.getStandardDeviation() / Math.sqrt(outcomes.size()));
  }
}

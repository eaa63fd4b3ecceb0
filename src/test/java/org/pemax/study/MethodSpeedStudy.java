package org.pemax.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.DatasetBuilder;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodRequest;
import org.pemax.stats.method.MethodResult;
import org.pemax.study.benchmark.Row;
import org.pemax.study.benchmark.Timing;
import org.pemax.study.papers.Draws;

/**
 * Times each fixed-sample method once, from members in memory to the result, with no warm-up:
 * {@code deploy/study method-speed}. No two times are tied. Exits with 1 if a target is missed.
 */
public final class MethodSpeedStudy {
  private static final List<String> REQUESTS =
      List.of(
          "'log-rank'",
          "'log-rank', 'strata': ['site']",
          "'log-rank', 'strata': ['pair']",
          "'log-rank', 'covariates': ['age', 'site'], 'weight': 'peto-prentice-adjusted'",
          "'kaplan-meier'",
          "'fixed-time', 'time': 1, 'variance': 'su', 'strata': ['site']",
          "'pseudo-value', 'time': 1",
          "'pseudo-value', 'time': 1, 'working': 'exchangeable', 'covariates': ['age', 'site']",
          "'classical-log-rank', 'weight': 'fleming-harrington', 'rho': 1, 'gamma': 1",
          "'classical-log-rank', 'strata': ['pair']",
          "'k-sample', 'groups': 'site'",
          "'trend', 'groups': 'age'",
          "'modified-log-rank'",
          "'years-of-life-saved', 'horizon': 2",
          "'hazard-ratio'",
          "'hazard-ratio', 'covariates': ['age', 'site']");

  private MethodSpeedStudy() {}

  private record Timed(MethodResult result, double seconds, int target) {
    boolean met() {
      return seconds <= target;
    }
  }

  public static void main(String[] args) {
    System.out.println("| Method | Pairs | Seconds | Target |\n| --- | --- | --- | --- |");
    List<Timed> all = timeAll();
    all.forEach(MethodSpeedStudy::print);
    System.exit(all.stream().allMatch(Timed::met) ? 0 : 1);
  }

  /** For the benchmark: the method that comes nearest to its target. */
  static Row row() {
    List<Timed> all = timeAll();
    Timed nearest = Collections.max(all, Comparator.comparing(one -> one.seconds / one.target));
    return new Row(
        all.size() + " runs of the fixed-sample methods",
        "nearest its target: %s, %s"
            .formatted(nearest.result.title(), Timing.text(nearest.seconds)),
        "none",
        "2 s at 100,000 pairs; modified score 5 s at 10,000",
        Row.Verdict.of(nearest.met()));
  }

  private static List<Timed> timeAll() {
    List<Timed> all = new ArrayList<>();
    Dataset large = trial(100_000, 0.5);
    for (String request : REQUESTS) {
      all.add(time(request, large, 2));
    }
    // Strong dependence makes effects diverge, which takes the most steps.
    for (double correlation : new double[] {0.5, 0.99}) {
      all.add(time("'modified-score'", trial(10_000, correlation), 5));
    }
    return all;
  }

  private static Timed time(String fields, Dataset data, int target) {
    MethodRequest request = MethodRequest.parse("{\"method\": " + fields.replace('\'', '"') + "}");
    long start = System.nanoTime();
    MethodResult result = request.run(Snapshot.all(data));
    return new Timed(result, Timing.since(start), target);
  }

  private static void print(Timed timed) {
    MethodResult result = timed.result;
    String steps =
        result.convergence() == null ? "" : ", " + result.convergence().steps() + " steps";
    System.out.printf(
        Locale.ROOT,
        "| %s%s | %s | %.2f | %s |%n",
        result.title(),
        steps,
        result.pairs(),
        timed.seconds,
        timed.target);
  }

  private static Dataset trial(int pairs, double correlation) {
    Draws draws = new Draws(1);
    DatasetBuilder builder = new DatasetBuilder();
    for (int pair = 0; pair < pairs; pair++) {
      double[] times = draws.moran(correlation);
      double age = 50 + 10 * draws.normal();
      Map<String, String> columns = Map.of("age", "" + age, "site", "site " + pair % 5);
      for (int z = 0; z < 2; z++) {
        double time = times[z] * StrictMath.exp(0.1 * z - 0.02 * (age - 50));
        double end = 4 * draws.uniform();
        builder.add(
            new Member(
                "" + pair,
                "" + z,
                Arm.of(z == 1),
                null,
                Math.min(time, end),
                time <= end,
                columns));
      }
    }
    return builder.build();
  }
}

package org.pemax.study.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pemax.input.Names;
import org.pemax.stats.Normal;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.LogRank.Projection;
import org.pemax.stats.statistic.LogRankWeight;
import org.pemax.stats.statistic.Score;
import org.pemax.study.papers.PublishedTable.Figure;

/**
 * Jeong's Tables 1 and 2: 100 pairs, a binary covariate whose correlation with the arm is gamma,
 * two-sided 0.05. His tests 1 and 2 use 3.5 and 3.4; 3 and 4 are the same without the pairing.
 */
public final class JeongTables {
  private static final List<LogRankWeight> WEIGHTS =
      List.of(
          LogRankWeight.LOG_RANK,
          LogRankWeight.GEHAN,
          LogRankWeight.GEHAN_ADJUSTED,
          LogRankWeight.PETO_PRENTICE,
          LogRankWeight.PETO_PRENTICE_ADJUSTED);
  private static final double[] LEVELS = {0, 0.5};
  private static final int TESTS = 5;

  private JeongTables() {}

  private record Setting(double theta, double gamma, double beta, double rho) {}

  public static void run(int replicates) {
    List<String> headings = new ArrayList<>(List.of("gamma, beta, weight"));
    for (double rho : LEVELS) {
      for (int test = 1; test <= 4; test++) {
        headings.add("rho " + rho + ", test " + test);
      }
    }
    headings.addAll(List.of("rho 0.0, information", "rho 0.5, information"));
    for (double theta : LEVELS) {
      PublishedTable table =
          new PublishedTable(theta == 0 ? "jeong-1" : "jeong-2", replicates, headings);
      for (double gamma : LEVELS) {
        for (double beta : LEVELS) {
          addRows(
              table,
              gamma + ", " + beta,
              simulate(new Setting(theta, gamma, beta, 0), replicates),
              simulate(new Setting(theta, gamma, beta, 0.5), replicates));
        }
      }
      table.finish();
    }
  }

  private static void addRows(
      PublishedTable table, String label, List<double[]> apart, List<double[]> together) {
    for (int weight = 0; weight < WEIGHTS.size(); weight++) {
      List<Figure> row = new ArrayList<>();
      for (List<double[]> trials : List.of(apart, together)) {
        for (int test = 0; test < 4; test++) {
          row.add(rate(trials, weight * TESTS + test));
        }
      }
      row.add(rate(apart, weight * TESTS + 4));
      row.add(rate(together, weight * TESTS + 4));
      table.add(label + ", " + Names.of(WEIGHTS.get(weight)), row);
    }
  }

  private static Figure rate(List<double[]> trials, int place) {
    return Figure.rate(trials, z -> Math.abs(z[place]), Normal.upperQuantile(0.025));
  }

  private static List<double[]> simulate(Setting setting, int replicates) {
    return Draws.replicate(
        setting.toString(),
        replicates,
        draws -> {
          Snapshot paired = trial(setting, draws);
          return WEIGHTS.stream()
              .flatMap(
                  weight ->
                      List.of(
                          z(weight, Projection.SUM_OF_SQUARES, paired),
                          z(weight, Projection.NONE, paired),
                          z(weight, Projection.SUM_OF_SQUARES, paired.unpaired()),
                          z(weight, Projection.NONE, paired.unpaired()),
                          z(weight, Projection.INFORMATION, paired))
                          .stream())
              .mapToDouble(Double::doubleValue)
              .toArray();
        });
  }

  private static double z(LogRankWeight weight, Projection projection, Snapshot snapshot) {
    Score score =
        new LogRank(weight, null, null, null, List.of(), List.of("w"), projection).score(snapshot);
    return score.value() / Sums.standardError(score.influence(), score.magnitude());
  }

  private static Snapshot trial(Setting setting, Draws draws) {
    List<Member> members = new ArrayList<>();
    for (int pair = 0; pair < 100; pair++) {
      double[] times = draws.moran(setting.rho);
      for (int z = 0; z < 2; z++) {
        int w = draws.uniform() < (1 + (2 * z - 1) * setting.gamma) / 2 ? 1 : 0;
        double hazard = StrictMath.exp(setting.theta * z + setting.beta * w);
        double censoring = 3 * draws.uniform();
        members.add(
            new Member(
                "" + pair,
                "" + z,
                Arm.of(z == 1),
                null,
                Math.min(times[z], censoring) / hazard,
                times[z] <= censoring,
                Map.of("w", "" + w)));
      }
    }
    return Snapshot.all(Dataset.of(members));
  }
}

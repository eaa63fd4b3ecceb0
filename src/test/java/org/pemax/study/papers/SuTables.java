package org.pemax.study.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pemax.input.Names;
import org.pemax.simulation.ClaytonUnit;
import org.pemax.stats.Normal;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodRequest;
import org.pemax.stats.statistic.Transform;
import org.pemax.study.papers.PublishedTable.Figure;

/**
 * The type I errors of Su et al., one-sided 0.05 at time 1, where survival is 0.75: 100 Moran pairs
 * (Table 1), and 50 Clayton clusters of two in each arm (Table 5). The paper does not say how
 * clusters are censored; here their members are censored independently.
 */
public final class SuTables {
  private static final double HAZARD = -StrictMath.log(0.75);

  private SuTables() {}

  private record Setting(boolean clustered, double dependence, double censored) {}

  public static void run(int replicates) {
    List<String> headings = new ArrayList<>(List.of("dependence, censored"));
    List<MethodRequest> tests = new ArrayList<>();
    for (String variance : List.of("su", "independent")) {
      for (Transform transform : Transform.values()) {
        headings.add(variance + " " + Names.of(transform));
        tests.add(fixedTime(transform, variance));
      }
    }
    headings.add(6, "pseudo-value");
    tests.add(
        5,
        MethodRequest.parse(
            "{\"method\": \"pseudo-value\", \"time\": 1, \"working\": \"exchangeable\"}"));
    headings.add("influence log-log");
    tests.add(fixedTime(Transform.LOG_LOG, "influence"));
    for (boolean clustered : new boolean[] {false, true}) {
      PublishedTable table = new PublishedTable(clustered ? "su-5" : "su-1", replicates, headings);
      for (double dependence : new double[] {0, 0.2, 0.5, 0.7}) {
        for (double censored : new double[] {0.1, 0.4, 0.6}) {
          Setting setting = new Setting(clustered, dependence, censored);
          table.add(dependence + ", " + censored, rates(setting, tests, replicates));
        }
      }
      table.finish();
    }
  }

  private static MethodRequest fixedTime(Transform transform, String variance) {
    return MethodRequest.parse(
        "{\"method\": \"fixed-time\", \"time\": 1, \"transform\": \"%s\", \"variance\": \"%s\"}"
            .formatted(Names.of(transform), variance));
  }

  private static List<Figure> rates(Setting setting, List<MethodRequest> tests, int replicates) {
    List<double[]> trials =
        Draws.replicate(
            setting.toString(),
            replicates,
            draws -> {
              Snapshot trial = trial(setting, draws);
              return tests.stream()
                  .mapToDouble(test -> PublishedTable.orNaN(() -> test.run(trial).z()))
                  .toArray();
            });
    return IntStream.range(0, tests.size())
        .mapToObj(test -> Figure.rate(trials, z -> z[test], Normal.upperQuantile(0.05)))
        .toList();
  }

  private static Snapshot trial(Setting setting, Draws draws) {
    double loss = HAZARD * setting.censored / (1 - setting.censored);
    List<Member> members = new ArrayList<>();
    for (int unit = 0; unit < 100; unit++) {
      double[] times =
          setting.clustered ? clayton(setting.dependence, draws) : draws.moran(setting.dependence);
      double[] censoring = draws.moran(setting.clustered ? 0 : setting.dependence);
      for (int place = 0; place < 2; place++) {
        Arm arm = Arm.of((setting.clustered ? unit : place) % 2 == 0);
        members.add(
            PublishedTable.member(
                unit, place, arm, times[place] / HAZARD, censoring[place] / loss));
      }
    }
    return Snapshot.all(Dataset.of(members));
  }

  private static double[] clayton(double tau, Draws draws) {
    ClaytonUnit unit = new ClaytonUnit(tau);
    return new double[] {unit.draw(0, draws.exponential()), unit.draw(0, draws.exponential())};
  }
}

package org.pemax.study.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodRequest;
import org.pemax.study.papers.PublishedTable.Figure;

/**
 * Cheng's Tables 4.1 and 5.1: the efficiency of four tests on 200 members in strata whose log
 * hazards are uniform from 0 to A. Each trial is run at a hazard ratio of 1 and of 1.25 from the
 * same draws. Efficiency is the squared shift of z over its variance, as a share of the best
 * possible, log(1.25)^2 events / 4. As in the paper, the plain log-rank's variance is taken as 1.
 */
public final class ChengTables {
  private static final double RATIO = 1.25;
  private static final double UNCENSORED = Double.POSITIVE_INFINITY;
  private static final List<String> HEADINGS = List.of("setting", "LRT", "SLRT", "MLRT", "MST");
  private static final List<MethodRequest> TESTS =
      Stream.of(
              "{\"method\": \"classical-log-rank\"}",
              "{\"method\": \"classical-log-rank\", \"strata\": [\"pair\"]}",
              "{\"method\": \"modified-log-rank\"}",
              "{\"method\": \"modified-score\"}")
          .map(MethodRequest::parse)
          .toList();

  private ChengTables() {}

  private record Setting(int size, double range, double end) {}

  private record Trial(List<Double> underNull, List<Double> shifted, double events) {}

  public static void run(int replicates) {
    PublishedTable complete = new PublishedTable("cheng-4.1", replicates, HEADINGS);
    for (int size : new int[] {2, 10}) {
      for (double range : new double[] {0, 1.5, 3, 7}) {
        Setting setting = new Setting(size, range, UNCENSORED);
        complete.add("size " + size + ", A " + range, efficiencies(setting, replicates));
      }
    }
    complete.finish();
    PublishedTable censored = new PublishedTable("cheng-5.1", replicates, HEADINGS);
    double[] ends = {UNCENSORED, 0.3721, 0.1413, 0.05};
    for (int i = 0; i < ends.length; i++) {
      censored.add(25 * i + "% censored", efficiencies(new Setting(2, 3, ends[i]), replicates));
    }
    censored.finish();
  }

  private static List<Figure> efficiencies(Setting setting, int replicates) {
    List<Trial> trials = Draws.replicate(setting.toString(), replicates, d -> trial(setting, d));
    double events = trials.stream().mapToDouble(Trial::events).average().orElseThrow();
    double best = StrictMath.pow(StrictMath.log(RATIO), 2) * events / 4;
    List<Figure> figures = new ArrayList<>();
    for (int test = 0; test < TESTS.size(); test++) {
      SummaryStatistics underNull = new SummaryStatistics();
      SummaryStatistics shift = new SummaryStatistics();
      for (Trial trial : trials) {
        underNull.addValue(trial.underNull.get(test));
        shift.addValue(trial.shifted.get(test) - trial.underNull.get(test));
      }
      double squared = shift.getMean() * shift.getMean();
      double efficiency = squared / (test == 0 ? 1 : underNull.getVariance()) / best;
      // The delta method, with a normal z: a variance has a relative variance of 2.
      double relative = 4 * shift.getVariance() / squared + (test == 0 ? 0 : 2);
      figures.add(new Figure(efficiency, efficiency * Math.sqrt(relative)));
    }
    return figures;
  }

  private static Trial trial(Setting setting, Draws draws) {
    List<Member> equal = new ArrayList<>();
    List<Member> unequal = new ArrayList<>();
    for (int unit = 0; unit < 200 / setting.size; unit++) {
      double hazard = StrictMath.exp(setting.range * draws.uniform());
      for (int place = 0; place < setting.size; place++) {
        Arm arm = Arm.of(place % 2 == 0);
        double time = draws.exponential() / hazard;
        double hastened = arm == Arm.TREATMENT ? time / RATIO : time;
        equal.add(PublishedTable.member(unit, place, arm, time, setting.end));
        unequal.add(PublishedTable.member(unit, place, arm, hastened, setting.end));
      }
    }
    double events = equal.stream().filter(Member::event).count();
    return new Trial(z(equal), z(unequal), events);
  }

  private static List<Double> z(List<Member> members) {
    Snapshot snapshot = Snapshot.all(Dataset.of(members));
    return TESTS.stream().map(test -> test.run(snapshot).z()).toList();
  }
}

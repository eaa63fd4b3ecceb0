package org.pemax.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pemax.engine.AlphaStep;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.Measurement;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.LazyBoundaries;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;
import org.pemax.study.papers.Draws;

/**
 * The type I error of monitoring the adjusted log-rank and a fixed-time test under one boundary:
 * {@code deploy/study joint-monitoring [TRIALS]}. Pairs enter over one year, the baseline hazard is
 * 0.7 a year, and there are looks at 1, 1.5, 2 and 2.5 years.
 */
public final class JointMonitoringStudy {
  private static final double[] CUTOFFS = {1, 1.5, 2, 2.5};

  private JointMonitoringStudy() {}

  /**
   * @param beta the log hazard ratio of a member's normal covariate
   * @param shift how far that covariate's mean differs by arm; only with beta 0 do both nulls hold
   * @param strata as JSON; the second site has twice the hazard
   */
  private record Setting(
      String name,
      int pairs,
      double correlation,
      double beta,
      double shift,
      double time,
      String strata) {

    Protocol protocol() {
      return Protocol.parse(
          """
          {"information": {"calendar": {"start": 0, "end": 2.5}},
           "statistics": [{"type": "log-rank", "covariates": ["w"], "strata": %s},
                          {"type": "fixed-time", "time": %s, "strata": %s}]}"""
              .formatted(strata, time, strata));
    }
  }

  public static void main(String[] args) {
    int replicates = args.length > 0 ? Integer.parseInt(args[0]) : 5_000;
    System.out.println("| Scenario | Type I error at 0.05 | Standard error |\n| --- | --- | --- |");
    for (Setting setting :
        List.of(
            new Setting("Prognostic covariate", 150, 0.5, 0.5, 0, 0.5, "[]"),
            new Setting("Independent members", 150, 0, 0.5, 0, 0.5, "[]"),
            new Setting("Covariate depends on the arm, correlation 0.8", 150, 0.8, 0, 1, 0.5, "[]"),
            new Setting("Fixed time not reached at the first look", 150, 0.5, 0.5, 0, 1.2, "[]"),
            new Setting("Both stratified by two sites", 150, 0.5, 0.5, 0, 0.5, "[\"site\"]"),
            new Setting("50 pairs", 50, 0.5, 0.5, 0, 0.5, "[]"))) {
      Protocol protocol = setting.protocol();
      List<Boolean> crossed =
          Draws.replicate(
              setting.name,
              replicates,
              draws -> crosses(protocol, trial(setting, draws), (long) (1e9 * draws.uniform())));
      double rate = (double) crossed.stream().filter(one -> one).count() / replicates;
      System.out.printf(
          Locale.ROOT,
          "| %s | %.4f | %.4f |%n",
          setting.name,
          rate,
          Math.sqrt(rate * (1 - rate) / replicates));
    }
  }

  private static boolean crosses(Protocol protocol, Dataset data, long seed) {
    LazyBoundaries boundaries = new LazyBoundaries(protocol.rule(), 2, seed);
    List<Measurement> looks = new ArrayList<>();
    double spent = 0;
    for (double cutoff : CUTOFFS) {
      Snapshot snapshot = Snapshot.cut(data, CalendarTime.of(cutoff), TimeScale.DAYS);
      Measurement look = Measurement.take(protocol, looks, snapshot);
      looks.add(look);
      AlphaStep step = AlphaStep.at(protocol, snapshot, looks.size() == CUTOFFS.length, spent);
      if (!look.anyUsable()) {
        step = step.carriedForward(spent);
      }
      spent = step.cumulative();
      JointMatrix matrix = JointMatrix.measured(looks);
      boundaries.add(matrix.values(), matrix.usable(), step.spent());
      if (look.anyUsable() && boundaries.crosses(protocol.rule().combine(look.z()))) {
        return true;
      }
    }
    return false;
  }

  private static Dataset trial(Setting setting, Draws draws) {
    List<Member> members = new ArrayList<>();
    for (int pair = 0; pair < setting.pairs; pair++) {
      CalendarTime entry = CalendarTime.of(draws.uniform());
      double[] times = draws.moran(setting.correlation);
      int site = setting.strata.equals("[]") ? 1 : 1 + pair % 2;
      for (int z = 0; z < 2; z++) {
        double w = Math.rint(100 * (draws.normal() + setting.shift * z)) / 100;
        double time = times[z] / (0.7 * site * StrictMath.exp(setting.beta * w));
        Map<String, String> columns = Map.of("w", "" + w, "site", "" + site);
        members.add(new Member("" + pair, "" + z, Arm.of(z == 1), entry, time, true, columns));
      }
    }
    return Dataset.of(members);
  }
}

package org.pemax.stats.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;
import org.pemax.stats.statistic.Statistic;
import org.pemax.testing.SmallTrials;

/** The fast estimators against their literal formulas, with data corrected between two looks. */
class LiteralAgreementTest {
  private static final double FIRST = 10;
  private static final double SECOND = 17;
  private static final List<Statistic> ALL =
      new Field(
              Json.parse(
                  """
                  [{"type": "log-rank"},
                   {"type": "log-rank", "weight": "gehan", "horizon": 6},
                   {"type": "log-rank", "weight": "tarone-ware"},
                   {"type": "log-rank", "weight": "peto-prentice"},
                   {"type": "log-rank", "weight": "fleming-harrington", "rho": 0.5, "gamma": 1},
                   {"type": "kaplan-meier", "minAtRisk": 1},
                   {"type": "kaplan-meier", "minAtRisk": 3, "horizon": 5.2},
                   {"type": "kaplan-meier", "minAtRisk": 2, "weight": "pepe-fleming"}]
                  """,
                  "statistics"),
              "statistics")
          .list(Statistic::read);

  static LongStream seeds() {
    return LongStream.range(0, 15);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePapersDoubleIntegralFactors(long seed) {
    List<Member> early = SmallTrials.random(seed, 16, false);
    List<Member> late = corrected(early, seed);
    List<Statistic> chosen = List.of(ALL.get((int) seed % 5), ALL.get(5 + (int) seed % 3));
    LookScores first = scores(chosen, Estimator.ANDREI_MURRAY, early, FIRST);
    LookScores second = scores(chosen, Estimator.ANDREI_MURRAY, late, SECOND);
    LiteralEstimators then = new LiteralEstimators(early, FIRST);
    LiteralEstimators now = new LiteralEstimators(late, SECOND);

    for (int b = 0; b < 2; b++) {
      for (int a = 0; a < 2; a++) {
        assertClose(
            second.covarianceWith(first)[b][a],
            then.paperCovariance(chosen.get(a), now, chosen.get(b)));
        assertClose(
            second.covarianceWith(second)[b][a],
            now.paperCovariance(chosen.get(a), now, chosen.get(b)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void valuesAndInfluenceCovarianceAgreeOnSetsAndClusters(long seed) {
    List<Member> early = SmallTrials.random(seed, 14, true);
    List<Member> late = corrected(early, seed);
    LookScores second = scores(ALL, Estimator.INFLUENCE, late, SECOND);
    double[][] across = second.covarianceWith(scores(ALL, Estimator.INFLUENCE, early, FIRST));
    LiteralEstimators literalThen = new LiteralEstimators(early, FIRST);
    LiteralEstimators literalNow = new LiteralEstimators(late, SECOND);
    List<Map<String, Double>> then = ALL.stream().map(literalThen::influence).toList();

    for (int b = 0; b < ALL.size(); b++) {
      assertClose(second.score(b).value(), literalNow.value(ALL.get(b)));
      Map<String, Double> now = literalNow.influence(ALL.get(b));
      for (int a = 0; a < ALL.size(); a++) {
        assertClose(
            across[b][a],
            then.get(a).entrySet().stream()
                .mapToDouble(unit -> unit.getValue() * now.getOrDefault(unit.getKey(), 0.0))
                .sum());
      }
    }
  }

  /** One pair withdrawn, one reported late, and some times changed. */
  private static List<Member> corrected(List<Member> members, long seed) {
    Random random = new Random(seed);
    List<Member> late = new ArrayList<>();
    for (Member m : members) {
      double time = m.time() + (random.nextInt(8) == 0 ? 1.5 : 0);
      if (!m.pair().equals("3")) {
        late.add(new Member(m.pair(), m.member(), m.arm(), m.entry(), time, m.event(), Map.of()));
      }
    }
    late.add(SmallTrials.treated("#", 1, 2.5, true));
    return late;
  }

  private static LookScores scores(
      List<Statistic> statistics, Estimator estimator, List<Member> members, double cutoff) {
    Snapshot snapshot = Snapshot.cut(Dataset.of(members), CalendarTime.of(cutoff), TimeScale.DAYS);
    return new LookScores(statistics, estimator, snapshot);
  }

  private static void assertClose(double fast, double literal) {
    assertThat(fast).isCloseTo(literal, within(1e-11 * (1 + Math.abs(literal))));
  }
}

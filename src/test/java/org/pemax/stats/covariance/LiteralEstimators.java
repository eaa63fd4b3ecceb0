package org.pemax.stats.covariance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Member;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.LogRankWeight;
import org.pemax.stats.statistic.Statistic;

/**
 * The statistics and both covariances, written straight from their formulas by counting members
 * afresh at every time. It shares no code with the fast versions. Times must be multiples of 0.5.
 */
final class LiteralEstimators {
  private static final double STEP = 0.5;

  private final List<Member> members = new ArrayList<>();
  private final double cutoff;

  LiteralEstimators(List<Member> all, double cutoff) {
    this.cutoff = cutoff;
    for (Member m : all) {
      double elapsed = cutoff - m.entry().value();
      if (elapsed >= 0) {
        double time = Math.min(m.time(), elapsed);
        boolean event = m.event() && m.time() <= elapsed;
        members.add(new Member(m.pair(), m.member(), m.arm(), m.entry(), time, event, Map.of()));
      }
    }
  }

  double value(Statistic statistic) {
    if (statistic instanceof LogRank logRank) {
      return sum(
          u ->
              weight(logRank, u)
                  * (atRisk(Arm.TREATMENT, u) * hazard(null, u) - events(Arm.TREATMENT, u)));
    }
    return area(
        (KaplanMeier) statistic, 0, u -> survival(Arm.TREATMENT, u) - survival(Arm.CONTROL, u));
  }

  /** Each unit's sum of -s_g r(h / Y_g, dL). */
  Map<String, Double> influence(Statistic statistic) {
    double[] h =
        tabulate(
            u ->
                statistic instanceof KaplanMeier km
                    ? ratio(area(km, u, t -> survival(null, t)), 1 - hazard(null, u))
                    : logRankKernel((LogRank) statistic, u));
    Map<String, Double> byUnit = new HashMap<>();
    for (Member m : members) {
      DoubleUnaryOperator f = u -> ratio(h[index(u)], atRisk(m.arm(), u));
      double residual =
          (m.event() ? f.applyAsDouble(m.time()) : 0)
              - sum(u -> u <= m.time() ? f.applyAsDouble(u) * hazard(null, u) : 0);
      byUnit.merge(m.pair(), m.arm() == Arm.TREATMENT ? -residual : residual, Double::sum);
    }
    return byUnit;
  }

  /** Section 2.2 of Andrei and Murray: statistic a at this look, b at the later one. */
  double paperCovariance(Statistic a, LiteralEstimators later, Statistic b) {
    double covariance = 0;
    for (Arm g : Arm.values()) {
      double[] ha = paperKernel(a, g, later);
      double[] hb = later.paperKernel(b, g, later);
      covariance +=
          sum(u -> ratio(ha[index(u)] * hb[index(u)] * later.hazard(g, u), later.atRisk(g, u)));
      covariance -= doubleIntegral(g, ha, later, later.paperKernel(b, g.other(), later));
    }
    return covariance;
  }

  /** The integral over (u, v) of both kernels against the estimate of G. */
  private double doubleIntegral(Arm g, double[] ha, LiteralEstimators later, double[] hb) {
    List<Member[]> pairs = new ArrayList<>();
    for (Member first : members) {
      for (Member second : later.members) {
        if (first.arm() == g && second.arm() != g && first.pair().equals(second.pair())) {
          pairs.add(new Member[] {first, second});
        }
      }
    }
    double total = 0;
    for (int i = 0; i < ha.length; i++) {
      for (int j = 0; j < hb.length; j++) {
        double u = i * STEP;
        double v = j * STEP;
        double bothAtRisk = 0;
        double bothFail = 0;
        double firstFails = 0;
        double secondFails = 0;
        for (Member[] pair : pairs) {
          if (pair[0].time() >= u && pair[1].time() >= v) {
            bothAtRisk++;
            firstFails += fails(pair[0], u) ? 1 : 0;
            secondFails += fails(pair[1], v) ? 1 : 0;
            bothFail += fails(pair[0], u) && fails(pair[1], v) ? 1 : 0;
          }
        }
        double first = later.hazard(g, u);
        double second = later.hazard(g.other(), v);
        double hazards =
            ratio(bothFail, bothAtRisk)
                - ratio(firstFails, bothAtRisk) * second
                - ratio(secondFails, bothAtRisk) * first
                + first * second;
        total +=
            ha[i] * hb[j] * ratio(bothAtRisk, atRisk(g, u) * later.atRisk(g.other(), v)) * hazards;
      }
    }
    return total;
  }

  private double[] paperKernel(Statistic statistic, Arm g, LiteralEstimators later) {
    return tabulate(
        u ->
            statistic instanceof KaplanMeier km
                ? area(km, u, t -> later.survival(g, t))
                : logRankKernel((LogRank) statistic, u));
  }

  private double logRankKernel(LogRank statistic, double u) {
    return ratio(
        weight(statistic, u) * atRisk(Arm.TREATMENT, u) * atRisk(Arm.CONTROL, u), atRisk(null, u));
  }

  private double weight(LogRank statistic, double u) {
    if (statistic.horizon() != null && u > statistic.horizon()) {
      return 0;
    }
    double before = survival(null, u - STEP);
    double share = atRisk(null, u) / members.size();
    if (statistic.weight() == LogRankWeight.FLEMING_HARRINGTON) {
      return Math.pow(before, statistic.rho()) * Math.pow(1 - before, statistic.gamma());
    }
    return Map.of(
            LogRankWeight.LOG_RANK,
            1.0,
            LogRankWeight.GEHAN,
            share,
            LogRankWeight.TARONE_WARE,
            Math.sqrt(share),
            LogRankWeight.PETO_PRENTICE,
            before)
        .get(statistic.weight());
  }

  private double area(KaplanMeier statistic, double from, DoubleUnaryOperator curve) {
    double limit = statistic.horizon() == null ? cutoff : statistic.horizon();
    for (Arm g : Arm.values()) {
      List<Double> times =
          members.stream().filter(m -> m.arm() == g).map(Member::time).sorted().toList();
      int place = times.size() - statistic.minAtRisk();
      limit = Math.min(limit, place < 0 ? 0 : times.get(place));
    }
    double total = 0;
    for (int i = index(from); i * STEP < limit; i++) {
      double u = i * STEP;
      double w = statistic.weight() == KaplanMeier.Weight.PEPE_FLEMING ? pepeFleming(u) : 1;
      total += w * curve.applyAsDouble(u) * Math.min(STEP, limit - u);
    }
    return total;
  }

  private double pepeFleming(double u) {
    double h1 = product(u, t -> ratio(censored(Arm.TREATMENT, t), atRisk(Arm.TREATMENT, t)));
    double h0 = product(u, t -> ratio(censored(Arm.CONTROL, t), atRisk(Arm.CONTROL, t)));
    return ratio(
        members.size() * h1 * h0, atRisk(Arm.TREATMENT, 0) * h1 + atRisk(Arm.CONTROL, 0) * h0);
  }

  private double survival(Arm g, double u) {
    return product(u, t -> hazard(g, t));
  }

  private static double product(double through, DoubleUnaryOperator loss) {
    double product = 1;
    for (int i = 0; i * STEP <= through; i++) {
      product *= 1 - loss.applyAsDouble(i * STEP);
    }
    return product;
  }

  private double hazard(Arm g, double u) {
    return ratio(events(g, u), atRisk(g, u));
  }

  private double atRisk(Arm g, double u) {
    return count(g, m -> m.time() >= u);
  }

  private double events(Arm g, double u) {
    return count(g, m -> fails(m, u));
  }

  private double censored(Arm g, double u) {
    return count(g, m -> !m.event() && m.time() == u);
  }

  /** In arm g, or in both if it is null. */
  private double count(Arm g, Predicate<Member> condition) {
    double count = 0;
    for (Member m : members) {
      count += (g == null || m.arm() == g) && condition.test(m) ? 1 : 0;
    }
    return count;
  }

  private static boolean fails(Member m, double u) {
    return m.event() && m.time() == u;
  }

  private double sum(DoubleUnaryOperator term) {
    double total = 0;
    for (double value : tabulate(term)) {
      total += value;
    }
    return total;
  }

  private double[] tabulate(DoubleUnaryOperator function) {
    double[] values = new double[index(cutoff) + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = function.applyAsDouble(i * STEP);
    }
    return values;
  }

  private static int index(double u) {
    return (int) (u / STEP);
  }

  private static double ratio(double numerator, double denominator) {
    return denominator == 0 ? 0 : numerator / denominator;
  }
}

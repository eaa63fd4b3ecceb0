package org.pemax.stats.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pemax.stats.Sums;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodResult.Count;
import org.pemax.stats.statistic.LogRank;

/**
 * The sums of the classical log-rank family: weighted observed less expected events, with the
 * hypergeometric variance, added over strata. Members are taken as independent inside a stratum.
 */
final class RankSums {
  /** The most groups that a test compares or a result lists. */
  static final int MOST_GROUPS = 50;

  private final LogRank options;
  private final Snapshot snapshot;
  private final List<Stratum> strata;

  RankSums(LogRank options, Snapshot snapshot) {
    this(options, snapshot, Stratum.split(snapshot, options.strata()));
  }

  RankSums(LogRank options, Snapshot snapshot, List<Stratum> strata) {
    this.options = options;
    this.snapshot = snapshot;
    this.strata = strata;
  }

  /** The options that the family shares, after a method's own. */
  static List<String> fields(String... own) {
    return Stream.concat(Stream.of(own), Stream.of("weight", "rho", "gamma", "horizon", "strata"))
        .toList();
  }

  List<Stratum> strata() {
    return strata;
  }

  /** Clauses on strata with one group only, and on a horizon past follow-up. */
  List<String> warnings(IntUnaryOperator group, String compared) {
    List<String> idle =
        Stratum.idleWarnings(
            strata,
            stratum -> {
              int first = group.applyAsInt(stratum.members()[0]);
              return Arrays.stream(stratum.members()).map(group).allMatch(code -> code == first);
            },
            compared);
    return Stream.concat(idle.stream(), options.warnings(snapshot.table()).stream()).toList();
  }

  List<Count> countsByArm() {
    return counts(List.of("treatment", "control"), member -> snapshot.treated(member) ? 0 : 1);
  }

  List<Count> counts(List<String> names, IntUnaryOperator group) {
    int[] members = new int[names.size()];
    int[] observed = new int[names.size()];
    double[] expected = new double[names.size()];
    for (Stratum stratum : strata) {
      Snapshot part = stratum.part();
      int slots = options.slots(part.table());
      double hazard = 0;
      for (int i = 0; i < part.size(); i++) {
        int code = group.applyAsInt(stratum.members()[i]);
        if (part.slot(i) < slots) {
          hazard += startsSlot(part, i) ? part.table().hazard(part.slot(i)) : 0;
          observed[code] += part.event(i) ? 1 : 0;
        }
        members[code]++;
        expected[code] += hazard;
      }
    }
    return IntStream.range(0, names.size())
        .mapToObj(code -> new Count(names.get(code), members[code], observed[code], expected[code]))
        .toList();
  }

  /** Tests the sum over events of W (the member's score less the mean score at risk). */
  void testScores(IntToDoubleFunction score, ResultBuilder result) {
    double value = 0;
    double variance = 0;
    for (Stratum stratum : strata) {
      Snapshot part = stratum.part();
      RiskTable table = part.table();
      double[] weights = weights(table);
      // From the last member's score, so that equal scores leave a variance of exactly 0.
      double origin = score.applyAsDouble(stratum.members()[part.size() - 1]);
      double sum = 0;
      double squares = 0;
      for (int i = part.size() - 1; i >= 0; i--) {
        int slot = part.slot(i);
        double own = score.applyAsDouble(stratum.members()[i]) - origin;
        sum += own;
        squares += own * own;
        value += part.event(i) ? weights[slot] * own : 0;
        if (startsSlot(part, i)) {
          value -= weights[slot] * table.hazard(slot) * sum;
          variance += spread(table, slot, weights) * (squares - sum * sum / table.atRisk(slot));
        }
      }
    }
    result.scoreTest(value, Sums.standardError(variance, 0));
    result.horizon(options.horizon());
  }

  /** Adds each group's weighted observed less expected events, and their covariance. */
  void addGroups(IntUnaryOperator group, double[] excess, double[][] covariance) {
    for (Stratum stratum : strata) {
      Snapshot part = stratum.part();
      RiskTable table = part.table();
      double[] weights = weights(table);
      double[] atRisk = new double[excess.length];
      for (int i = part.size() - 1; i >= 0; i--) {
        int slot = part.slot(i);
        int code = group.applyAsInt(stratum.members()[i]);
        atRisk[code]++;
        excess[code] += part.event(i) ? weights[slot] : 0;
        if (startsSlot(part, i) && table.events(slot) > 0) {
          double scale = spread(table, slot, weights) / table.atRisk(slot);
          for (int g = 0; g < atRisk.length; g++) {
            excess[g] -= weights[slot] * table.hazard(slot) * atRisk[g];
            for (int h = 0; h < atRisk.length && atRisk[g] > 0; h++) {
              double others = (g == h ? table.atRisk(slot) : 0) - atRisk[h];
              covariance[g][h] += scale * (atRisk[g] * others);
            }
          }
        }
      }
    }
  }

  private double[] weights(RiskTable table) {
    double[] weights = options.weights(table);
    Arrays.fill(weights, options.slots(table), weights.length, 0);
    return weights;
  }

  /** W^2 d (Y - d) / (Y (Y - 1)). */
  private static double spread(RiskTable table, int slot, double[] weights) {
    double atRisk = table.atRisk(slot);
    return weights[slot]
        * weights[slot]
        * table.hazard(slot)
        * RiskTable.ratio(atRisk - table.events(slot), atRisk - 1);
  }

  private static boolean startsSlot(Snapshot part, int member) {
    return member == 0 || part.slot(member - 1) != part.slot(member);
  }
}

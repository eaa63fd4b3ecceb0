package org.pemax.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.Boundaries;
import org.pemax.stats.boundary.Boundary;
import org.pemax.stats.boundary.BoundaryProblem;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Score;
import org.pemax.stats.statistic.Statistic;

/** The one function from a protocol, the earlier looks and a snapshot to a look. */
public final class LookEngine {
  /** Raise it with any change that can move a bit of a recorded look: replay relies on it. */
  public static final String VERSION = "1";

  private LookEngine() {}

  /**
   * Runs the next look.
   *
   * @param last whether it is the last planned look, which spends all that is left
   */
  public static CompletedLook run(
      Protocol protocol, List<CompletedLook> earlier, Snapshot snapshot, boolean last) {
    List<Measurement> measurements =
        new ArrayList<>(earlier.stream().map(CompletedLook::measurement).toList());
    Measurement measurement = Measurement.take(protocol, measurements, snapshot);
    measurements.add(measurement);

    List<LookResult> results = earlier.stream().map(CompletedLook::result).toList();
    double spentBefore = results.isEmpty() ? 0 : results.get(results.size() - 1).alphaCumulative();
    AlphaStep step = AlphaStep.at(protocol, snapshot, last, spentBefore);
    if (!measurement.anyUsable()) {
      step = step.carriedForward(spentBefore);
    }
    LookWarnings warnings = new LookWarnings(protocol, snapshot, measurement);
    warnings.onSpending(step, results);

    double[] z = measurement.z();
    Double combined = measurement.anyUsable() ? protocol.rule().combine(z) : null;
    Boundary boundary = null;
    if (combined != null && step.spent() > 0) {
      BoundaryProblem problem =
          JointMatrix.measured(measurements).problem(protocol.rule(), boundaries(results));
      boundary = Boundaries.solve(problem, step.spent(), protocol.sampling(), combined);
      warnings.onBoundary(problem, boundary);
    }
    boolean crossed = boundary != null && combined != null && combined >= boundary.value();
    if (crossed) {
      warnings.onCrossing(z);
    }
    LookResult result =
        new LookResult(
            earlier.size() + 1,
            snapshot.cutoff(),
            step.finalLook(),
            snapshot.pairsEntered(),
            snapshot.size(),
            snapshot.table().totalEvents(),
            step.fraction(),
            step.spent(),
            step.cumulative(),
            statistics(protocol, measurement),
            combined,
            boundary == null ? null : boundary.value(),
            boundary == null ? null : boundary.standardError(),
            boundary == null ? 0 : boundary.draws(),
            crossed,
            crossed ? direction(protocol, z) : null,
            warnings.list(),
            measurement.covariance(),
            protocol.seed(),
            VERSION);
    return new CompletedLook(result, measurement);
  }

  /** Brings back a recorded look, from the snapshot that it saw, for use as an earlier one. */
  public static CompletedLook recall(Protocol protocol, LookResult recorded, Snapshot snapshot) {
    return new CompletedLook(recorded, Measurement.recall(protocol, recorded, snapshot));
  }

  /** The recorded boundaries, with positive infinity for a look that had none. */
  public static double[] boundaries(List<LookResult> looks) {
    return looks.stream().mapToDouble(look -> orInfinity(look.boundary())).toArray();
  }

  /** The arm that the largest statistic, or the signed combination, points to. */
  public static Arm direction(Protocol protocol, double[] z) {
    double signed = 0;
    for (int s = 0; s < z.length; s++) {
      if (Double.isNaN(z[s])) {
        continue;
      }
      if (!protocol.combination().isEmpty()) {
        signed += protocol.combination().get(s) * z[s];
      } else if (Math.abs(z[s]) > Math.abs(signed)) {
        signed = z[s];
      }
    }
    return Arm.of(protocol.sides() == 1 || signed > 0);
  }

  private static double orInfinity(@Nullable Double boundary) {
    return boundary == null ? Double.POSITIVE_INFINITY : boundary;
  }

  private static List<StatisticResult> statistics(Protocol protocol, Measurement measurement) {
    List<StatisticResult> results = new ArrayList<>();
    double[] z = measurement.z();
    for (int s = 0; s < z.length; s++) {
      Statistic statistic = protocol.statistics().get(s);
      Score score = measurement.score(s);
      boolean usable = measurement.usable(s);
      results.add(
          new StatisticResult(
              statistic.label(),
              statistic.type(),
              score.value(),
              usable ? measurement.standardError(s) : null,
              usable ? z[s] : null,
              score.horizon()));
    }
    return List.copyOf(results);
  }
}

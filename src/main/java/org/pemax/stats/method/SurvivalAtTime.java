package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.pemax.input.Field;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodResult.ByArm;
import org.pemax.stats.statistic.FixedTime;
import org.pemax.stats.statistic.FixedTimeComparison;

/** The fixed-time comparison alone. Its estimate is U over the number of strata. */
record SurvivalAtTime(@JsonValue FixedTime statistic) implements Procedure {

  static SurvivalAtTime read(Field field) {
    return new SurvivalAtTime(FixedTime.read(field));
  }

  @Override
  public String title() {
    return statistic.label();
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    List<Stratum> strata = Stratum.split(snapshot, statistic.strata());
    FixedTimeComparison comparison = new FixedTimeComparison(statistic, snapshot, strata);
    double error = comparison.standardError();
    result.scoreTest(comparison.value(), error);
    result.difference(
        (strata.size() == 1 ? "Difference in " : "Mean difference over strata in ")
            + statistic.transform().formula(),
        comparison.value() / strata.size(),
        error / strata.size());
    result.horizon(statistic.time());
    if (strata.size() <= RankSums.MOST_GROUPS) {
      result.byArm(strata.stream().map(stratum -> survival(stratum, statistic.time())).toList());
    }
    result.warn(comparison.score().warnings());
  }

  static ByArm survival(Stratum stratum, double time) {
    return new ByArm(
        "Survival" + stratum.where(),
        FixedTimeComparison.survival(stratum, Arm.TREATMENT, time),
        FixedTimeComparison.survival(stratum, Arm.CONTROL, time));
  }
}

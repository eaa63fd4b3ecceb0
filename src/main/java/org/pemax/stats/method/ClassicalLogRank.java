package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.pemax.input.Field;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Labels;
import org.pemax.stats.statistic.LogRank;

/** The two-sample test with the hypergeometric variance; stratified by pair, it is the SLRT. */
record ClassicalLogRank(@JsonValue LogRank options) implements Procedure {

  static ClassicalLogRank read(Field field) {
    LogRank options = LogRank.read(field);
    Stratum.requireComparable(options.strata(), List.of());
    return new ClassicalLogRank(options);
  }

  @Override
  public String title() {
    return Labels.of("Classical log-rank test", options.options());
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    RankSums sums = new RankSums(options, snapshot);
    Stratum.requireContrast(sums.strata());
    sums.testScores(member -> snapshot.treated(member) ? 0 : 1, result);
    result.counts(sums.countsByArm());
    result.warn(sums.warnings(member -> snapshot.treated(member) ? 0 : 1, "arm"));
  }
}

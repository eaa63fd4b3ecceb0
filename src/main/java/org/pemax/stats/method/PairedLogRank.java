package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.pemax.input.Field;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Labels;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.LogRankWeight;

/** PWLR alone, with the hazard ratio under the same strata and covariates as its estimate. */
record PairedLogRank(@JsonValue LogRank statistic) implements Procedure {

  static PairedLogRank read(Field field) {
    LogRank statistic = LogRank.read(field);
    Stratum.requireComparable(statistic.strata(), statistic.covariates());
    return new PairedLogRank(statistic);
  }

  @Override
  public String title() {
    return Labels.of("Paired log-rank test", statistic.options());
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    List<Stratum> strata = Stratum.split(snapshot, statistic.strata());
    result.scoreTest(statistic.score(snapshot, strata));
    if (statistic.covariates().isEmpty()) {
      result.counts(new RankSums(statistic, snapshot, strata).countsByArm());
    }
    boolean matches = statistic.weight() == LogRankWeight.LOG_RANK && statistic.horizon() == null;
    String name = CoxRegression.RATIO + (matches ? "" : ", unweighted and over all follow-up");
    CoxRegression model = new CoxRegression(statistic.strata(), statistic.covariates());
    result.tryEstimate("the hazard ratio", () -> model.estimate(snapshot, strata, name, result));
  }
}

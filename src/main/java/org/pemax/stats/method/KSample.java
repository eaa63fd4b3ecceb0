package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.covariate.Factor;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.Labels;
import org.pemax.stats.statistic.LogRank;

/** The log-rank chi-square for the groups of any column. Its df is the rank of the covariance. */
record KSample(String groups, @JsonUnwrapped LogRank options) implements Procedure {
  private static final double SINGULAR = 1e-10;

  static KSample read(Field field) {
    LogRank options = LogRank.read(field);
    return new KSample(readGroups(field, options), options);
  }

  static String readGroups(Field field, LogRank options) {
    String groups = field.required("groups").text();
    BadInputException.require(!groups.isBlank(), "groups must name a column.");
    BadInputException.require(
        !options.strata().contains(groups),
        Names.quote(groups) + " cannot be both the groups and a stratum; choose one.");
    return groups;
  }

  static void requireSeveral(Factor factor, String groups) {
    NotEstimableException.unless(
        factor.size() > 1, "the column " + Names.quote(groups) + " holds one group only");
  }

  @Override
  public String title() {
    return Labels.of("Log-rank test of the groups of " + groups, options.options());
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    Factor factor = new Column(snapshot, groups).factor();
    requireSeveral(factor, groups);
    NotEstimableException.unless(
        factor.size() <= RankSums.MOST_GROUPS,
        "the column %s has %s groups and the test takes at most %s; merge some, or test for trend"
            .formatted(Names.quote(groups), factor.size(), RankSums.MOST_GROUPS));
    RankSums sums = new RankSums(options, snapshot);
    double[] excess = new double[factor.size()];
    double[][] covariance = new double[factor.size()][factor.size()];
    sums.addGroups(factor::code, excess, covariance);

    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
    double chiSquare = 0;
    int rank = 0;
    for (; eigen.getRealEigenvalue(rank) > SINGULAR * eigen.getRealEigenvalue(0); rank++) {
      double along = Sums.ofProducts(eigen.getEigenvector(rank).toArray(), excess);
      chiSquare += along * along / eigen.getRealEigenvalue(rank);
    }
    NotEstimableException.unless(rank > 0, "no two groups are at risk together at an event");
    if (rank < factor.size() - 1) {
      result.warn(
          "some groups are never at risk beside the others at an event, so the test has %s df in place of %s"
              .formatted(rank, factor.size() - 1));
    }
    result.chiSquareTest(chiSquare, rank);
    result.horizon(options.horizon());
    result.counts(sums.counts(factor.levels(), factor::code));
    result.warn(sums.warnings(factor::code, "group"));
  }
}

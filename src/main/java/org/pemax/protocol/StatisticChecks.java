package org.pemax.protocol;

import org.pemax.input.BadInputException;
import org.pemax.stats.covariance.Estimator;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.statistic.FixedTime;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.Statistic;

/** Refuses the forms of a statistic that hold for a single look only. */
final class StatisticChecks {
  private StatisticChecks() {}

  static void check(Statistic statistic, Estimator covariance) {
    if (statistic instanceof LogRank logRank) {
      Stratum.requireComparable(logRank.strata(), logRank.covariates());
      BadInputException.require(
          logRank.projection() == null || logRank.projection() == LogRank.Projection.INFORMATION,
          "Only the information projection can be monitored: the others can double the type I"
              + " error. List them under supportive.");
    }
    if (statistic instanceof FixedTime fixedTime) {
      BadInputException.require(
          fixedTime.variance() == FixedTime.Variance.INFLUENCE,
          "Only the influence variance of fixed-time can be monitored: the others give no"
              + " covariance between looks. List them under supportive.");
    }
    BadInputException.require(
        covariance == Estimator.INFLUENCE
            || (statistic.columns().isEmpty() && statistic.type() != Statistic.Type.FIXED_TIME),
        "The andrei-murray covariance does not cover strata, covariates or fixed-time. Use the"
            + " influence covariance.");
  }
}

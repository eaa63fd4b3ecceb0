package org.pemax.stats.covariance;

/** The estimators of the joint covariance over statistics and looks. */
public enum Estimator {
  /** Sums over units of products of influence values, pooled under the null. */
  INFLUENCE,
  /** Section 2.2 of Andrei and Murray (2004), for at most one member an arm in each unit. */
  ANDREI_MURRAY
}

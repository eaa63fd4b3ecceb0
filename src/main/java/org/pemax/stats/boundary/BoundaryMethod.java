package org.pemax.stats.boundary;

/** How a boundary is estimated. */
public enum BoundaryMethod {
  /** Conditional Monte Carlo, whose relative error does not grow as alpha shrinks. */
  LINE_SAMPLING,
  /** The quantile of independent draws, as in Andrei and Murray. Too noisy to decide on. */
  PLAIN
}

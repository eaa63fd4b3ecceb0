package org.pemax.stats.spending;

/**
 * How a two-sided test applies a spending function f(t, a). One-sided tests are the same in both.
 */
public enum Basis {
  /** Spends 2 f(t, alpha / 2), as rpact does. */
  PER_SIDE,
  /** Spends f(t, alpha), as Andrei and Murray do. */
  OVERALL
}

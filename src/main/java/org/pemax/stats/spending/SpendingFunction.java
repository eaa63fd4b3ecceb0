package org.pemax.stats.spending;

/** The error f(t, a) spent by information fraction t, out of a in all. */
public enum SpendingFunction {
  /** 2 Q(z / sqrt t), where Q is the normal upper tail and Q(z) = a / 2. */
  OBRIEN_FLEMING,
  /** a ln(1 + (e - 1) t). */
  POCOCK,
  /** a t^parameter. */
  KIM_DEMETS,
  /** a (1 - exp(-parameter t)) / (1 - exp(-parameter)), and a t when the parameter is 0. */
  HWANG_SHIH_DECANI
}

package org.pemax.look;

/**
 * CDI events, fired inside the transaction that records them and before it appends to the audit
 * log. None holds a result.
 */
public final class LookEvents {
  private LookEvents() {}

  /** A look was recorded. */
  public record Ready(String trialId, int look) {}

  /** An attempt at a look failed; {@code failures} counts them, from 1. */
  public record Failed(String trialId, int look, int failures) {}

  /** A look can run by itself, once the transaction has committed. */
  record Due(String trialId) {}
}

package org.pemax.audit;

/** How an audited action ended. */
public enum Outcome {
  SUCCESS,
  REFUSED,
  FAILED
}

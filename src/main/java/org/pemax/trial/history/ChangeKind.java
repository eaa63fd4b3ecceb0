package org.pemax.trial.history;

/** How a data version changed a member. */
public enum ChangeKind {
  ADDED,
  /** Longer follow-up, or a new event. */
  EXTENDED,
  /** Any other change of a value, or the return of a withdrawn member. */
  CORRECTED,
  WITHDRAWN
}

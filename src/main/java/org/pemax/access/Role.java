package org.pemax.access;

/** What an account is in one trial. */
public enum Role {
  STATISTICIAN,
  CHAIR,
  BOARD_MEMBER,
  AUDITOR,
  SPONSOR,
  DATA_MANAGER;

  /** Whether the role sees results by arm. */
  public boolean unblinded() {
    return this != SPONSOR && this != DATA_MANAGER;
  }
}

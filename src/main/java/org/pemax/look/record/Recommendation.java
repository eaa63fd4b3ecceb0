package org.pemax.look.record;

/** What the board advises the sponsor. */
public enum Recommendation {
  CONTINUE,
  MODIFY,
  STOP
}

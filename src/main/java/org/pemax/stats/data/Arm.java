package org.pemax.stats.data;

/** The two arms, whatever the trial calls them. */
public enum Arm {
  CONTROL,
  TREATMENT;

  public static Arm of(boolean treated) {
    return treated ? TREATMENT : CONTROL;
  }

  public Arm other() {
    return of(this == CONTROL);
  }
}

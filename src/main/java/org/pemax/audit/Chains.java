package org.pemax.audit;

/** The names of the hash chains: one for the server and one for each trial. */
public final class Chains {
  public static final String SERVER = "server";

  /** Stands for the hash before a chain's first entry. */
  public static final String NO_PREVIOUS = "0".repeat(64);

  private Chains() {}

  public static String ofTrial(String trialId) {
    return "trial/" + trialId;
  }
}

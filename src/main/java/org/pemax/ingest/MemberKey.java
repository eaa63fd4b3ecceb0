package org.pemax.ingest;

/** What identifies a member across the versions of a trial's data. */
public record MemberKey(String pair, String member) {
  /** Equal for keys that differ only in letter case, leading zeros or a final ".0". */
  public MemberKey loosely() {
    return new MemberKey(PairNames.loosely(pair), PairNames.loosely(member));
  }
}

package org.pemax.study.benchmark;

/** One line of the table. */
public record Row(String work, String ours, String peer, String target, Verdict verdict) {
  public static final String HEADINGS =
      "| Work | pemax | Peer | Target | Result |\n| --- | --- | --- | --- | --- |";

  /** A row is not judged if its peer or its data is absent. */
  public enum Verdict {
    MET("met"),
    MISSED("**missed**"),
    SKIPPED("not judged");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    public static Verdict of(boolean met) {
      return met ? MET : MISSED;
    }
  }

  public String markdown() {
    return "| " + String.join(" | ", work, ours, peer, target, verdict.words) + " |";
  }
}

package org.pemax.evidence.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.Checkpoint;

/** What a check has found so far. */
final class Progress {
  private final List<String> checked = new ArrayList<>();
  private final List<String> notProven = new ArrayList<>();
  private final List<Verification.ReplayedLook> looks = new ArrayList<>();
  private long entries;
  private @Nullable Checkpoint latest;

  private Progress() {}

  /** Runs the steps up to the first {@link Mismatch}. */
  static Verification of(String chain, Consumer<Progress> steps) {
    Progress progress = new Progress();
    try {
      steps.accept(progress);
    } catch (Mismatch mismatch) {
      return progress.failed(chain, mismatch.getMessage());
    }
    return progress.passed(chain);
  }

  static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  void checked(String sentence) {
    checked.add(sentence);
  }

  void notProven(String sentence) {
    notProven.add(sentence);
  }

  void replayed(Verification.ReplayedLook look) {
    looks.add(look);
  }

  void read(long soundEntries, @Nullable Checkpoint last) {
    entries = soundEntries;
    latest = last;
  }

  private Verification failed(String chain, String difference) {
    return new Verification(
        Verification.Verdict.FAILED,
        chain,
        difference,
        entries,
        List.copyOf(checked),
        List.copyOf(looks),
        List.of("The check stopped at the first difference, so there may be others."),
        null);
  }

  private Verification passed(String chain) {
    String correction =
        looks.stream()
            .filter(look -> !look.corrections().isEmpty())
            .map(look -> "Look " + look.look() + ": " + look.corrections().get(0) + ".")
            .findFirst()
            .orElse(null);
    return new Verification(
        correction == null ? Verification.Verdict.VERIFIED : Verification.Verdict.CORRECTED,
        chain,
        correction,
        entries,
        List.copyOf(checked),
        List.copyOf(looks),
        List.copyOf(notProven),
        latest);
  }
}

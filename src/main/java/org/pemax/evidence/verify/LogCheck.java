package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.ChainVerifier;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.VerifyingKey;
import org.pemax.evidence.bundle.BundleFormat;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/** Checks a log against its checkpoints and the auditor's, and says what that leaves open. */
final class LogCheck {
  /**
   * These are signed as they are written. Someone who rewrites the log without the key has to
   * remove those checkpoints, and the server would go on to sign the rewritten log.
   */
  private static final Set<String> SIGNED_AT_ONCE =
      Set.of("look.recorded", "decision.signed", "review.signed", BundleFormat.EXPORTED);

  private static final Duration PROMPT = Duration.ofHours(1);

  private final ChainVerifier chain;
  private final NavigableMap<Long, Checkpoint> stored = new TreeMap<>();
  private final Trust trust;
  private final Progress progress;
  private final List<Long> signedLate = new ArrayList<>();

  /** The keys that came with the log count only if the auditor holds none. */
  LogCheck(
      String name,
      List<Checkpoint> checkpoints,
      List<VerifyingKey> ownKeys,
      Trust trust,
      Progress progress) {
    this.trust = trust;
    this.progress = progress;
    checkpoints.forEach(checkpoint -> stored.put(checkpoint.sequence(), checkpoint));
    List<VerifyingKey> keys = trust.keys().isEmpty() ? ownKeys : trust.keys();
    trust.checkpoints().forEach(held -> requireUsable(held, name, keys));
    chain =
        new ChainVerifier(
            name, Stream.concat(trust.checkpoints().stream(), checkpoints.stream()).toList(), keys);
  }

  /** A checkpoint that was picked up by mistake, or miscopied, says nothing against the log. */
  private static void requireUsable(Checkpoint held, String name, List<VerifyingKey> keys) {
    BadInputException.require(
        held.chain().equals(name),
        "Your checkpoint is of the log %s, not of %s."
            .formatted(Names.quote(held.chain()), Names.quote(name)));
    BadInputException.require(
        keys.stream().noneMatch(key -> key.id().equals(held.keyId()) && !key.signed(held)),
        "Your checkpoint at entry %s is not as the server made it: its signature does not hold. Copy it again, with every value unchanged."
            .formatted(held.sequence()));
  }

  /** Returns the fields of the next entry, if it is sound. */
  JsonNode accept(AuditEntry entry) {
    if (!chain.accept(entry)) {
      requireSound();
    }
    progress.read(entry.sequence(), null);
    JsonNode fields = entry.json();
    String action = fields.path("action").asText();
    if (SIGNED_AT_ONCE.contains(action)) {
      Checkpoint own = stored.get(entry.sequence());
      if (own == null) {
        throw new Mismatch(
            "Entry %s (%s) has no checkpoint, although the server signs every such entry."
                .formatted(entry.sequence(), action));
      }
      Duration delay =
          Mismatch.guard(
              "Entry " + entry.sequence() + " has no readable time",
              () -> Duration.between(entry.at(), Instant.parse(own.at())));
      if (delay.compareTo(PROMPT) > 0) {
        signedLate.add(entry.sequence());
      }
    }
    return fields;
  }

  /** Call after the last entry. */
  void finish() {
    ChainVerifier.Result result = requireSound();
    progress.read(result.entries(), stored.isEmpty() ? null : stored.lastEntry().getValue());
    progress.checked(
        "The log is an unbroken chain of %s."
            .formatted(Progress.count(result.entries(), "entry", "entries")));
    if (!stored.isEmpty()) {
      progress.checked(
          "It agrees with %s, signed by %s %s."
              .formatted(
                  Progress.count(stored.size(), "checkpoint", "checkpoints"),
                  trust.keys().isEmpty() ? "the bundle's own key" : "the trusted key",
                  stored.values().stream()
                      .map(Checkpoint::keyId)
                      .distinct()
                      .collect(Collectors.joining(" and "))));
    }
    sayWhatIsOpen(result);
  }

  private void sayWhatIsOpen(ChainVerifier.Result result) {
    long held = trust.checkpoints().stream().mapToLong(Checkpoint::sequence).max().orElse(0);
    if (trust.keys().isEmpty() && held == 0) {
      progress.notProven(
          "Who signed it. No public key was given, so anyone could have rewritten the whole bundle"
              + " and signed it with a key of their own. Get the key from the server's operator.");
    } else if (trust.keys().isEmpty()) {
      progress.notProven(
          "Who signed the entries after your checkpoint. No public key was given, so the bundle's"
              + " own keys were accepted. Get the key from the server's operator.");
    }
    if (held == 0) {
      progress.notProven(
          "That this is the only history. No earlier checkpoint was given, so the log could have"
              + " been cut back and continued from there, or rewritten by someone who holds the"
              + " signing key. Keep a checkpoint, such as the one on a closed report, for the next check.");
    } else {
      progress.checked("Entries 1 to " + held + " are the ones that your checkpoint was made for.");
      progress.notProven(
          "That nothing after entry %s, where your checkpoint ends, was cut off or replaced, or rewritten by someone who holds the signing key."
              .formatted(held));
    }
    if (result.signedThrough() < result.entries()) {
      progress.notProven(
          "The entries from %s on, which no checkpoint covers yet."
              .formatted(result.signedThrough() + 1));
    }
    if (!signedLate.isEmpty()) {
      progress.notProven(
          "The time of entry %s: it was signed over an hour after the time that it states. Either the clock jumped or the entry was written later."
              .formatted(signedLate.get(0)));
    }
  }

  private ChainVerifier.Result requireSound() {
    ChainVerifier.Result result = chain.finish();
    if (result.fault() != null) {
      throw new Mismatch(result.fault());
    }
    return result;
  }
}

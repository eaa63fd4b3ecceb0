package org.pemax.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.input.Names;

/** Checks one chain against checkpoints, entry by entry, with no storage and in constant memory. */
public final class ChainVerifier {
  /**
   * What was found.
   *
   * @param entries how many were sound
   * @param head the hash of the last sound one
   * @param signedThrough the last entry that a valid checkpoint fixes; 0 if none
   * @param fault the first thing that is wrong, if any
   */
  public record Result(long entries, String head, long signedThrough, @Nullable String fault) {
    public boolean sound() {
      return fault == null;
    }
  }

  private final String chain;
  private final Deque<Checkpoint> ahead;
  private final List<VerifyingKey> keys;
  private long count;
  private String head = Chains.NO_PREVIOUS;
  private long signedThrough;
  private @Nullable String fault;

  /**
   * Prepares to read a chain from its first entry.
   *
   * @param checkpoints the stored ones, and any that the auditor holds, in any order
   * @param keys the accepted signers; a checkpoint by any other is a fault
   */
  public ChainVerifier(
      String chain, Collection<Checkpoint> checkpoints, Collection<VerifyingKey> keys) {
    this.chain = chain;
    this.keys = List.copyOf(keys);
    this.ahead =
        new ArrayDeque<>(
            checkpoints.stream().sorted(Comparator.comparingLong(Checkpoint::sequence)).toList());
  }

  /** Takes the next entry, of which it trusts no field. False once anything is wrong. */
  public boolean accept(AuditEntry entry) {
    if (fault == null) {
      fault = faultOf(entry);
    }
    if (fault == null) {
      count++;
      head = entry.hash();
    }
    while (fault == null && !ahead.isEmpty() && ahead.element().sequence() <= count) {
      fault = faultOf(ahead.remove());
      if (fault == null) {
        signedThrough = count;
      }
    }
    return fault == null;
  }

  /** Call after the last entry. */
  public Result finish() {
    if (fault == null && !ahead.isEmpty()) {
      fault = faultOf(ahead.getLast());
    }
    if (fault == null && count == 0) {
      fault = "The log has no entries.";
    }
    return new Result(count, head, signedThrough, fault);
  }

  private @Nullable String faultOf(AuditEntry entry) {
    String place = "Entry " + (count + 1);
    if (!Canonical.sha256(entry.text()).equals(entry.hash())) {
      return place + " has been edited: its text does not give its hash.";
    }
    JsonNode fields;
    try {
      fields = Json.parse(entry.text(), place);
    } catch (BadInputException e) {
      return e.getMessage();
    }
    if (fields.path("format").asInt() != AuditEvent.FORMAT) {
      return place + " has a format that this version of pemax does not know.";
    }
    if (!isCanonical(entry.text())) {
      return place + " is not canonical JSON.";
    }
    if (!fields.path("chain").asText().equals(chain)) {
      return place + " belongs to another log than " + chain + ".";
    }
    long written = fields.path("sequence").asLong();
    if (written != count + 1 || entry.sequence() != count + 1) {
      long found = written == count + 1 ? entry.sequence() : written;
      return place + " is missing or out of order: entry " + found + " is in its place.";
    }
    if (!fields.path("previous").asText().equals(head)) {
      return place + " does not follow from the entry before it: one of the two was rewritten.";
    }
    return null;
  }

  private static boolean isCanonical(String text) {
    try {
      return Canonical.rewrite(text).equals(text);
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  private @Nullable String faultOf(Checkpoint checkpoint) {
    String place = "The checkpoint at entry " + checkpoint.sequence();
    if (!checkpoint.chain().equals(chain)) {
      return place + " belongs to the log " + Names.quote(checkpoint.chain()) + ", not this one.";
    }
    Optional<VerifyingKey> key =
        keys.stream().filter(known -> known.id().equals(checkpoint.keyId())).findFirst();
    if (key.isEmpty()) {
      return place + " is signed by another key, " + Names.quote(checkpoint.keyId()) + ".";
    }
    if (!key.get().signed(checkpoint)) {
      return place + " has been edited: its signature does not hold.";
    }
    if (checkpoint.sequence() > count) {
      return place + " shows that the log has been cut short: it ends at entry " + count + ".";
    }
    if (checkpoint.sequence() < count || !checkpoint.hash().equals(head)) {
      return place + " signs another hash: the log up to there has been rewritten.";
    }
    return null;
  }
}

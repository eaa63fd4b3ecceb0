package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The entries of a sound log that each stand for a file, with what was in force at each look. */
final class Ledger {
  /** A look's entry, and the latest protocol and data versions at that place in the log. */
  record LookEntry(JsonNode entry, int protocolVersion, int dataVersion) {}

  /** Each list is in order, so that number n is at n - 1. */
  final List<JsonNode> protocols = new ArrayList<>();

  final List<JsonNode> data = new ArrayList<>();
  final List<LookEntry> looks = new ArrayList<>();
  final List<JsonNode> signatures = new ArrayList<>();
  private boolean locked;

  static String place(JsonNode entry) {
    return "entry " + entry.path("sequence").asLong();
  }

  void add(JsonNode entry) {
    switch (entry.path("action").asText()) {
      case "protocol.saved" -> {
        require(!locked, entry, "saves a draft after the lock");
        append(protocols, entry, "version");
      }
      case "protocol.locked" -> {
        require(
            !locked
                && !protocols.isEmpty()
                && entry.path("new").equals(last(protocols).path("new")),
            entry,
            "locks another protocol than the latest draft");
        locked = true;
      }
      case "protocol.amended", "look.added" -> {
        require(locked, entry, "amends a protocol that is not locked");
        append(protocols, entry, "version");
      }
      case "data.uploaded" -> append(data, entry, "version");
      case "look.recorded" -> {
        require(
            locked && !data.isEmpty(), entry, "records a look with no locked protocol or no data");
        require(
            entry.path("look").asInt() == looks.size() + 1, entry, "records a look out of turn");
        looks.add(new LookEntry(entry, protocols.size(), data.size()));
      }
      case "decision.signed", "review.signed" -> {
        int look = entry.path("look").asInt();
        require(look >= 1 && look <= looks.size(), entry, "signs a look that has not run");
        append(signatures, entry, "number");
      }
      default -> {}
    }
  }

  private static void append(List<JsonNode> entries, JsonNode entry, String counter) {
    require(
        entry.path("new").path(counter).asInt() == entries.size() + 1,
        entry,
        "skips or repeats a " + counter);
    entries.add(entry);
  }

  private static JsonNode last(List<JsonNode> entries) {
    return entries.get(entries.size() - 1);
  }

  private static void require(boolean holds, JsonNode entry, String otherwise) {
    Mismatch.unless(holds, "In the log, %s %s.", place(entry), otherwise);
  }
}

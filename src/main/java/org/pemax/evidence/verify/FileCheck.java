package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pemax.audit.Canonical;
import org.pemax.evidence.bundle.BundleFormat;
import org.pemax.evidence.bundle.BundleZip;
import org.pemax.input.Json;
import org.pemax.input.Names;

/** Checks that the bundle has the files that its log records, unchanged, and no others. */
final class FileCheck {
  private final BundleZip zip;
  private final String trial;
  private final Ledger ledger;
  private final Set<String> unaccounted;

  FileCheck(BundleZip zip, String trial, Ledger ledger) {
    this.zip = zip;
    this.trial = trial;
    this.ledger = ledger;
    unaccounted = new TreeSet<>(zip.names());
    unaccounted.removeAll(
        Set.of(
            BundleFormat.MANIFEST,
            BundleFormat.README,
            BundleFormat.LOG,
            BundleFormat.CHECKPOINTS));
    unaccounted.removeIf(name -> name.startsWith(BundleFormat.KEYS));
  }

  static void requirePresent(BundleZip zip, String name) {
    Mismatch.unless(zip.names().contains(name), "%s is missing.", name);
  }

  /** Returns a sentence that says what held. */
  String run() {
    for (int version = 1; version <= ledger.protocols.size(); version++) {
      protocol(BundleFormat.protocol(version), ledger.protocols.get(version - 1));
    }
    for (int version = 1; version <= ledger.data.size(); version++) {
      JsonNode entry = ledger.data.get(version - 1);
      requireHash(claim(BundleFormat.data(version), entry), entry, "/detail/digest");
    }
    for (int number = 1; number <= ledger.looks.size(); number++) {
      look(number, ledger.looks.get(number - 1));
    }
    for (int number = 1; number <= ledger.signatures.size(); number++) {
      signature(BundleFormat.signature(number), ledger.signatures.get(number - 1));
    }
    if (!unaccounted.isEmpty()) {
      throw new Mismatch(
          "The log has no record of " + Names.quote(unaccounted.iterator().next()) + ".");
    }
    return "The log's hashes match %s, %s, %s and %s."
        .formatted(
            Progress.count(ledger.protocols.size(), "protocol version", "protocol versions"),
            Progress.count(ledger.data.size(), "data version", "data versions"),
            Progress.count(ledger.looks.size(), "look", "looks"),
            Progress.count(ledger.signatures.size(), "signature", "signatures"));
  }

  private void protocol(String name, JsonNode entry) {
    ObjectNode file = object(claim(name, entry));
    requireFields(name, file, entry, entry.at("/new/protocol"));
    requireHash(name, entry, "/new/digest");
  }

  private void look(int number, Ledger.LookEntry logged) {
    String name = BundleFormat.look(number);
    JsonNode entry = logged.entry();
    ObjectNode file = object(claim(name, entry));
    ObjectNode flat = file.deepCopy();
    file.path("findings")
        .properties()
        .forEach(field -> flat.putIfAbsent(field.getKey(), field.getValue()));
    requireFields(name, flat, entry, without(entry.path("new"), "hash"));
    requireHash(name, entry, "/new/hash");

    ObjectNode context = Json.MAPPER.createObjectNode().put("trial", trial).put("look", number);
    context
        .put("protocolVersion", logged.protocolVersion())
        .put("dataVersion", logged.dataVersion());
    context.set("recordedBy", entry.get("actor"));
    context.set("previous", number == 1 ? null : lookHash(number - 1));
    context.set(
        "protocolDigest", ledger.protocols.get(logged.protocolVersion() - 1).at("/new/digest"));
    context.set("dataDigest", ledger.data.get(logged.dataVersion() - 1).at("/detail/digest"));
    requireFields(name, flat, entry, context);
  }

  private void signature(String name, JsonNode entry) {
    ObjectNode file = object(claim(name, entry));
    requireFields(name, file, entry, without(entry.path("new"), "hash", "supersededBy"));
    requireHash(name, entry, "/new/hash");

    ObjectNode context = Json.MAPPER.createObjectNode().put("trial", trial);
    context.set("signer", entry.get("actor"));
    context.set("look", entry.get("look"));
    context.set("lookHash", lookHash(entry.path("look").asInt()));
    requireFields(name, file, entry, context);
  }

  private JsonNode lookHash(int number) {
    return ledger.looks.get(number - 1).entry().at("/new/hash");
  }

  private String claim(String name, JsonNode entry) {
    Mismatch.unless(
        unaccounted.remove(name),
        "%s is missing, although %s records it.",
        name,
        Ledger.place(entry));
    return name;
  }

  private ObjectNode object(String name) {
    String text = zip.text(name);
    return Mismatch.guard(name + " has been edited", () -> (ObjectNode) Json.parse(text, "It"));
  }

  private void requireHash(String name, JsonNode entry, String pointer) {
    Mismatch.unless(
        zip.digest(name).equals(entry.at(pointer).asText()),
        "%s has been edited: its hash is not the one in %s of the log.",
        name,
        Ledger.place(entry));
  }

  /** Where the log repeats a value, a difference can be named more exactly than by the hash. */
  private static void requireFields(String name, JsonNode file, JsonNode entry, JsonNode logged) {
    for (Map.Entry<String, JsonNode> field : logged.properties()) {
      JsonNode found = file.path(field.getKey());
      Mismatch.unless(
          Mismatch.guard(name + " has been edited", () -> sameValue(found, field.getValue())),
          "%s differs from the log at %s: %s is %s in the file and %s in the log.",
          name,
          Ledger.place(entry),
          field.getKey(),
          Comparison.show(found),
          Comparison.show(field.getValue()));
    }
  }

  /** The log writes 1.0 as 1. */
  static boolean sameValue(JsonNode one, JsonNode other) {
    return !one.isMissingNode()
        && !other.isMissingNode()
        && Canonical.json(List.of(one)).equals(Canonical.json(List.of(other)));
  }

  private static ObjectNode without(JsonNode fields, String... names) {
    ObjectNode rest = Json.MAPPER.createObjectNode();
    fields.properties().forEach(field -> rest.set(field.getKey(), field.getValue()));
    return rest.remove(List.of(names));
  }
}

package org.pemax.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.pemax.input.Field;
import org.pemax.input.Json;

/**
 * The server's signed statement that a chain's entry had a hash. It fixes that entry and all before
 * it, so whoever keeps one can later detect a rewritten or shortened chain.
 *
 * @param at UTC, as {@link Canonical#time} writes it
 * @param signature Ed25519, in base64, of the canonical JSON of the other fields
 */
public record Checkpoint(
    int format,
    String chain,
    long sequence,
    String hash,
    String at,
    String keyId,
    String signature) {
  public static final int FORMAT = 1;

  /** Reads one from a bundle, or as an auditor kept it. */
  public static Checkpoint read(Field json) {
    json.allowing("format", "chain", "sequence", "hash", "at", "keyId", "signature");
    if (json.required("format").integer() != FORMAT) {
      throw json.refusal("has a format that this version of pemax does not know.");
    }
    return new Checkpoint(
        FORMAT,
        json.required("chain").text(),
        json.required("sequence").wholeNumber(),
        json.required("hash").text(),
        json.required("at").text(),
        json.required("keyId").text(),
        json.required("signature").text());
  }

  byte[] signedBytes() {
    ObjectNode fields = (ObjectNode) Json.tree(this);
    fields.remove("signature");
    return Canonical.json(fields).getBytes(StandardCharsets.UTF_8);
  }
}

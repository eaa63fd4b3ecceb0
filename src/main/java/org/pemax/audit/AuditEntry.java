package org.pemax.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.pemax.input.Json;

/**
 * One link of a chain.
 *
 * @param sequence its place, from 1
 * @param hash SHA-256 of {@code text}
 * @param text canonical JSON with format, chain, sequence, at, actor, action, outcome and previous,
 *     and where they apply look, old, new, reason and detail
 */
public record AuditEntry(String chain, long sequence, String hash, String text) {
  /** The entry's fields and its hash, as the API shows them. */
  public ObjectNode json() {
    return Json.read(text, ObjectNode.class).put("hash", hash);
  }

  public Instant at() {
    return Instant.parse(json().get("at").asText());
  }
}

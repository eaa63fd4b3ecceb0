package org.pemax.look;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.pemax.input.Json;
import org.pemax.look.record.LookRecord;

/**
 * A look for unblinded roles. Its JSON is the look of {@code analyze --json}, with more fields.
 *
 * @param signatures in order, superseded ones included
 */
public record LookView(
    int number,
    LookRecord content,
    String hash,
    long auditSequence,
    List<SignatureView> signatures) {

  static LookView of(Look look, List<SignatureView> ofTrial) {
    return new LookView(
        look.number,
        look.content(),
        look.hash,
        look.auditSequence,
        ofTrial.stream().filter(view -> view.content().look() == look.number).toList());
  }

  public Optional<SignatureView> decision() {
    return SignatureView.decision(signatures, number);
  }

  @JsonValue
  ObjectNode json() {
    ObjectNode stored = (ObjectNode) Json.tree(content);
    ObjectNode json = (ObjectNode) stored.remove("findings");
    json.setAll(stored.remove(List.of("format", "trial", "previous")));
    json.put("hash", hash).put("auditSequence", auditSequence);
    json.set("decision", decision().map(Json::tree).orElse(null));
    json.set("signatures", Json.tree(signatures));
    return json;
  }
}

package org.pemax.look;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.look.record.SignatureRecord;

/** A signature for unblinded roles, with the number of the one that replaced it, if any. */
public record SignatureView(
    @JsonUnwrapped SignatureRecord content, String hash, @Nullable Integer supersededBy) {

  /** All of a trial's, in order. Needs a transaction. */
  public static List<SignatureView> all(String trialId) {
    List<SignatureView> views = new ArrayList<>();
    for (Signature stored : Signature.all(trialId)) {
      SignatureRecord content = SignatureRecord.parse(stored.body);
      if (content.supersedes() != null) {
        SignatureView old = views.get(content.supersedes() - 1);
        views.set(
            content.supersedes() - 1, new SignatureView(old.content, old.hash, stored.number));
      }
      views.add(new SignatureView(content, stored.hash, null));
    }
    return views;
  }

  /** The decision in force for the look. */
  public static Optional<SignatureView> decision(List<SignatureView> signatures, int look) {
    return signatures.stream()
        .filter(view -> view.supersededBy == null && view.content.look() == look)
        .filter(view -> view.content.kind() == SignatureRecord.Kind.DECISION)
        .findFirst();
  }
}

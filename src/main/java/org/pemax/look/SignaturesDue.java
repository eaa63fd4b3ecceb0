package org.pemax.look;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;

/** Finds what waits for someone's signature. It shows no result, so it records no sight. */
@ApplicationScoped
@Transactional
public class SignaturesDue {
  /** Looks by number: those with no decision, and the latest unless the signer has signed it. */
  public record Due(List<Integer> decisions, List<Integer> reviews) {}

  private final Access access;

  SignaturesDue(Access access) {
    this.access = access;
  }

  public Due of(Actor signer, TrialStatus status) {
    String trialId = status.trial().id();
    if (access.allows(signer, Permission.SIGN_DECISION, trialId)) {
      return new Due(
          status.looks().stream()
              .filter(look -> look.recommendation() == null)
              .map(TrialStatus.PastLook::look)
              .toList(),
          List.of());
    }
    int latest = status.looks().size();
    boolean due =
        latest > 0
            && access.allows(signer, Permission.SIGN_REVIEW, trialId)
            && SignatureView.all(trialId).stream()
                .map(SignatureView::content)
                .noneMatch(one -> one.look() == latest && one.signer().equals(signer.username()));
    return new Due(List.of(), due ? List.of(latest) : List.of());
  }
}

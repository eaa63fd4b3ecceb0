package org.pemax.trial;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Actor;
import org.pemax.access.ApprovalView;
import org.pemax.access.Grants;
import org.pemax.access.Membership;
import org.pemax.access.Role;

/** Who has which role in a trial. */
@ApplicationScoped
@Transactional
public class Members {
  /**
   * A role and its holder.
   *
   * @param active false while the account is deactivated
   * @param passwordSetByAdmin whether an admin may still know the account's password
   */
  public record MemberView(
      String username,
      String name,
      Role role,
      Membership.Status status,
      boolean active,
      boolean passwordSetByAdmin,
      @Nullable Instant resetAt) {}

  private final Trials trials;
  private final Accounts accounts;
  private final Grants grants;

  Members(Trials trials, Accounts accounts, Grants grants) {
    this.trials = trials;
    this.accounts = accounts;
    this.grants = grants;
  }

  public List<MemberView> list(String trialId) {
    return Membership.<Membership>list(
            "trialId = ?1 and status <> REMOVED order by username", trialId)
        .stream()
        .map(this::view)
        .toList();
  }

  /** Returns the request, if the role must wait for approval. */
  public Optional<ApprovalView> grant(Actor by, String trialId, String username, Role role) {
    return grants.grant(by, trials.forUpdate(trialId).id, username, role);
  }

  public void remove(Actor by, String trialId, String username) {
    grants.remove(by, trials.forUpdate(trialId).id, username);
  }

  private MemberView view(Membership held) {
    AccountView account = accounts.get(held.username);
    return new MemberView(
        held.username,
        account.name(),
        held.role,
        held.status,
        account.active(),
        account.passwordSetByAdmin(),
        account.resetAt());
  }
}

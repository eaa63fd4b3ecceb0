package org.pemax.trial;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import org.pemax.access.AccessLock;
import org.pemax.access.AccountView;
import org.pemax.access.Accounts;
import org.pemax.access.Actor;
import org.pemax.access.Membership;
import org.pemax.access.Role;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.platform.RefusedException;

/** Gives accounts their roles in a trial. */
@ApplicationScoped
@Transactional
public class Members {
  private final Trials trials;
  private final Accounts accounts;
  private final AuditLog audit;

  Members(Trials trials, Accounts accounts, AuditLog audit) {
    this.trials = trials;
    this.accounts = accounts;
    this.audit = audit;
  }

  public void grant(Actor by, String trialId, String username, Role role) {
    trials.forUpdate(trialId);
    AccessLock.take();
    AccountView account = accounts.get(username);
    if (account.admin()) {
      throw RefusedException.conflict("An admin's account holds no role in a trial.");
    }
    Membership membership = Membership.of(trialId, account.username()).orElseGet(Membership::new);
    membership.trialId = trialId;
    membership.username = account.username();
    membership.role = role;
    membership.status = Membership.Status.ACTIVE;
    membership.persist();
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "role.granted")
            .newValue(Map.of("username", account.username(), "role", role)));
  }
}

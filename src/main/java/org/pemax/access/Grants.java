package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.pemax.access.Membership.Status;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;

/** An admin's changes to roles. The caller holds the trial's row, so the lock cannot slip past. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Grants {
  private final Roles roles;
  private final Approvals approvals;
  private final AuditLog audit;

  Grants(Roles roles, Approvals approvals, AuditLog audit) {
    this.roles = roles;
    this.approvals = approvals;
    this.audit = audit;
  }

  /** Returns the request, if the role must wait for approval. Any present role holds meanwhile. */
  public Optional<ApprovalView> grant(Actor by, String trialId, String name, Role role) {
    AccessLock.take();
    Account account = Accounts.existing(name);
    String username = account.username;
    if (account.admin) {
      throw RefusedException.conflict(
          "An admin's account holds no role in a trial. Create another account for the role.");
    }
    if (!account.active) {
      throw RefusedException.conflict("The account is deactivated. Reactivate it first.");
    }
    boolean held =
        Membership.of(trialId, username)
            .filter(membership -> membership.role == role && membership.status == Status.ACTIVE)
            .isPresent();
    if (!held && Roles.needsApproval(trialId, role)) {
      if (Approval.of(trialId, username).filter(open -> open.role == role).isEmpty()) {
        audit.appendAll(approvals.request(by, trialId, username, role, Approval.Cause.GRANT));
      }
      return Approval.of(trialId, username).map(approvals::view);
    }
    List<AuditEvent> events = approvals.withdraw(by, trialId, username);
    if (!held) {
      events.addAll(roles.set(by, trialId, username, role, Status.ACTIVE));
    }
    audit.appendAll(events);
    return Optional.empty();
  }

  /** Takes the role away at once, with any request for one. */
  public void remove(Actor by, String trialId, String name) {
    AccessLock.take();
    String username = Accounts.existing(name).username;
    List<AuditEvent> events = approvals.withdraw(by, trialId, username);
    Membership.of(trialId, username)
        .filter(held -> held.status != Status.REMOVED)
        .ifPresent(
            held -> events.addAll(roles.set(by, trialId, username, held.role, Status.REMOVED)));
    if (events.isEmpty()) {
      throw RefusedException.notFound(Names.quote(username) + " has no role in this trial.");
    }
    audit.appendAll(events);
  }
}

package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Membership.Status;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Chains;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Texts;
import org.pemax.platform.Times;

/**
 * Keeps an admin from giving anyone sight of a locked trial alone.
 *
 * <p>A request is never edited. Any later change to the role or the account's credentials replaces
 * it with one of a new number, so an approver settles exactly what was read.
 */
@ApplicationScoped
@Transactional
public class Approvals {
  private final Access access;
  private final Roles roles;
  private final AuditLog audit;

  Approvals(Access access, Roles roles, AuditLog audit) {
    this.access = access;
    this.roles = roles;
    this.audit = audit;
  }

  public List<ApprovalView> pending(String trialId) {
    return Approval.<Approval>list("trialId = ?1 order by id", trialId).stream()
        .map(this::view)
        .toList();
  }

  public void approve(Actor by, String trialId, long id, @Nullable String reason) {
    grant(by, settleable(by, trialId, id), reason);
  }

  /** A suspended role is then removed; a role in force stays. */
  public void reject(Actor by, String trialId, long id, @Nullable String reason) {
    Approval request = settleable(by, trialId, id);
    List<AuditEvent> events = close(by, request, "approval.rejected", reason);
    Membership.of(trialId, request.username)
        .filter(held -> held.status == Status.SUSPENDED)
        .ifPresent(
            held ->
                events.addAll(roles.set(by, trialId, held.username, held.role, Status.REMOVED)));
    audit.appendAll(events);
  }

  /** The way out when a trial has nobody left who can approve. Returns what happened. */
  public String approveAsOperator(long id) {
    AccessLock.take();
    Optional<Approval> found = Approval.findByIdOptional(id);
    if (found.isEmpty()) {
      return "Nothing was approved: there is no open request " + id + ".";
    }
    Approval request = found.get();
    List<String> approvers = access.approvers(request.trialId, request.username);
    if (!approvers.isEmpty()) {
      return "Nothing was approved: request %s is for %s to settle."
          .formatted(id, String.join(" or ", approvers));
    }
    grant(Actor.OPERATOR, request, "No chair or statistician could approve.");
    return "Approved the access of %s to %s.".formatted(request.username, request.trialId);
  }

  /** Suspends those of the account's roles that need approval, and renews its open requests. */
  List<AuditEvent> suspend(Actor by, Account account, Approval.Cause cause) {
    String username = account.username;
    List<AuditEvent> events = new ArrayList<>();
    for (Approval open : Approval.<Approval>list("username", username)) {
      events.addAll(request(by, open.trialId, username, open.role, cause));
    }
    for (Membership held :
        Membership.<Membership>list("username = ?1 and status = ACTIVE", username)) {
      if (Roles.needsApproval(held.trialId, held.role)) {
        events.addAll(roles.set(by, held.trialId, username, held.role, Status.SUSPENDED));
        if (Approval.of(held.trialId, username).isEmpty()) {
          events.addAll(request(by, held.trialId, username, held.role, cause));
        }
      }
    }
    return events;
  }

  /** Asking for another role does not hide from the approver that the credentials were changed. */
  List<AuditEvent> request(
      Actor by, String trialId, String username, Role role, Approval.Cause cause) {
    Approval request = new Approval();
    request.trialId = trialId;
    request.username = username;
    request.role = role;
    request.cause =
        cause == Approval.Cause.GRANT
            ? Approval.of(trialId, username).map(open -> open.cause).orElse(cause)
            : cause;
    request.requestedBy = by.username();
    request.requestedAt = Times.now();
    List<AuditEvent> events = withdraw(by, trialId, username);
    request.persist();
    events.addAll(Roles.onBothChains(by, trialId, "approval.requested", null, view(request)));
    return events;
  }

  List<AuditEvent> withdraw(Actor by, String trialId, String username) {
    return Approval.of(trialId, username)
        .map(open -> close(by, open, "approval.withdrawn", null))
        .orElseGet(ArrayList::new);
  }

  ApprovalView view(Approval request) {
    Account account = Accounts.existing(request.username);
    return new ApprovalView(
        request.id,
        request.username,
        account.name,
        request.role,
        request.cause,
        request.requestedBy,
        request.requestedAt,
        account.passwordSetByAdmin,
        account.resetAt,
        access.approvers(request.trialId, request.username));
  }

  private Approval settleable(Actor by, String trialId, long id) {
    Accounts.lockOwn(by);
    access.require(by, Permission.APPROVE_ACCESS, trialId);
    Approval request =
        Approval.<Approval>findByIdOptional(id)
            .filter(found -> found.trialId.equals(trialId))
            .orElseThrow(
                () ->
                    RefusedException.notFound(
                        "There is no open request %s. It may have been settled or replaced."
                            .formatted(id)));
    if (!access.approvers(trialId, request.username).contains(by.username())) {
      throw RefusedException.forbidden(
          request.username.equals(by.username())
              ? "Nobody settles a request about their own access."
              : "This trial has a chair, who alone settles this request.");
    }
    return request;
  }

  private void grant(Actor by, Approval request, @Nullable String reason) {
    List<AuditEvent> events = close(by, request, "approval.given", reason);
    events.addAll(roles.set(by, request.trialId, request.username, request.role, Status.ACTIVE));
    audit.appendAll(events);
  }

  /** An approver has seen the results, so the reason stays off the chain that admins read. */
  private List<AuditEvent> close(
      Actor by, Approval request, String action, @Nullable String reason) {
    String said =
        reason == null || reason.isBlank() ? null : Texts.line(reason, "The reason", 2000);
    List<AuditEvent> events = Roles.onBothChains(by, request.trialId, action, view(request), null);
    events.replaceAll(event -> event.chain().equals(Chains.SERVER) ? event : event.reason(said));
    request.delete();
    Approval.flush();
    return events;
  }
}

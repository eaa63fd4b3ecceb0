package org.pemax.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.BadInputException;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Texts;
import org.pemax.platform.Times;

/**
 * Changes accounts. Whatever could put an account in other hands ends its sessions and tokens, and,
 * when an admin does it, suspends its roles that need approval.
 */
@ApplicationScoped
public class AccountChanges {
  private final Accounts accounts;
  private final Logins logins;
  private final Tokens tokens;
  private final Approvals approvals;
  private final AuditLog audit;

  AccountChanges(
      Accounts accounts, Logins logins, Tokens tokens, Approvals approvals, AuditLog audit) {
    this.accounts = accounts;
    this.logins = logins;
    this.tokens = tokens;
    this.approvals = approvals;
    this.audit = audit;
  }

  /** The session in use, if any, goes on. Call it outside a transaction. */
  public void changeOwnPassword(Actor actor, String current, String wanted) {
    Passwords.requireAcceptable(wanted);
    BadInputException.require(
        !wanted.equals(current), "The new password must differ from the current one.");
    if (accounts.get(actor.username()).oidcSubject() != null) {
      throw RefusedException.conflict("Change your password at your identity provider.");
    }
    logins.confirm(actor, current);
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              Account account = Accounts.lockOwn(actor);
              AccountView before = AccountView.of(account);
              accounts.assign(account, new Credential.Password(wanted));
              account.passwordSetByAdmin = false;
              List<AuditEvent> events = voidCredentials(actor, account);
              Sessions.carryOver(actor, account.generation);
              record(actor, "password.changed", before, account, events);
            });
  }

  /** An admin's reset of a password, or link to the identity provider. */
  @Transactional
  public AccountView reset(Actor by, String username, Credential credential) {
    Passwords.requireAcceptable(credential);
    AccessLock.take();
    Account account = Accounts.existing(username);
    AccountView before = AccountView.of(account);
    accounts.assign(account, credential);
    account.resetAt = Times.now();
    Throttle.clear(account.username);
    boolean password = credential instanceof Credential.Password;
    List<AuditEvent> events = voidCredentials(by, account);
    events.addAll(
        approvals.suspend(
            by, account, password ? Approval.Cause.PASSWORD_RESET : Approval.Cause.OIDC_LINK));
    return record(by, password ? "password.reset" : "account.linked", before, account, events);
  }

  /** Changes where the actor's own notices go. A blank address means nowhere. */
  @Transactional
  public AccountView changeOwnEmail(Actor actor, String email) {
    return update(actor, Accounts.lockOwn(actor).username, null, email, null);
  }

  /** Changes the name or address, or deactivates or reactivates. What is null stays as it is. */
  @Transactional
  public AccountView update(
      Actor by,
      String username,
      @Nullable String name,
      @Nullable String email,
      @Nullable Boolean active) {
    AccessLock.take();
    Account account = Accounts.existing(username);
    AccountView before = AccountView.of(account);
    if (name != null) {
      account.name = Texts.line(name, "The name", 200);
    }
    if (email != null) {
      account.email = NewAccount.address(email);
    }
    if (active == null || active == account.active) {
      return AccountView.of(account).equals(before)
          ? before
          : record(by, "account.changed", before, account, List.of());
    }
    if (!active && account.admin && Account.count("admin and active") == 1) {
      throw RefusedException.conflict("This is the only active admin. Create another first.");
    }
    account.active = active;
    List<AuditEvent> events = voidCredentials(by, account);
    if (active) {
      events.addAll(approvals.suspend(by, account, Approval.Cause.REACTIVATION));
    }
    String action = active ? "account.reactivated" : "account.deactivated";
    return record(by, action, before, account, events);
  }

  private List<AuditEvent> voidCredentials(Actor by, Account account) {
    account.generation++;
    return new ArrayList<>(tokens.revokeAll(by, account.username, null));
  }

  /** Each of the account's trials is told too, since its auditors do not see the server's chain. */
  private AccountView record(
      Actor by, String action, AccountView before, Account account, List<AuditEvent> effects) {
    AccountView after = AccountView.of(account);
    List<AuditEvent> changes = new ArrayList<>();
    changes.add(AuditEvent.onServer(by.username(), action));
    Membership.<Membership>list("username = ?1 and status <> REMOVED", account.username)
        .forEach(held -> changes.add(AuditEvent.inTrial(held.trialId, by.username(), action)));
    changes.replaceAll(event -> event.oldValue(before).newValue(after));
    changes.addAll(effects);
    audit.appendAll(changes);
    return after;
  }
}

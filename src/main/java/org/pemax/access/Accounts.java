package org.pemax.access;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Settings;
import org.pemax.platform.Times;

/** Creates and finds accounts. */
@ApplicationScoped
@Transactional
public class Accounts {
  private final Passwords passwords;
  private final Settings settings;
  private final AuditLog audit;

  Accounts(Passwords passwords, Settings settings, AuditLog audit) {
    this.passwords = passwords;
    this.settings = settings;
    this.audit = audit;
  }

  public AccountView create(Actor by, NewAccount wanted) {
    Passwords.requireAcceptable(wanted.credential());
    return store(by, wanted);
  }

  AccountView store(Actor by, NewAccount wanted) {
    AccessLock.take();
    if (lookUp(wanted.username()).isPresent()) {
      throw RefusedException.conflict(
          "The username " + Names.quote(wanted.username()) + " is taken.");
    }
    Account account = new Account();
    account.username = wanted.username();
    account.name = wanted.name();
    account.email = wanted.email();
    account.admin = wanted.admin();
    account.active = true;
    account.createdAt = Times.now();
    assign(account, wanted.credential());
    account.persist();
    AccountView created = AccountView.of(account);
    audit.append(AuditEvent.onServer(by.username(), "account.created").newValue(created));
    return created;
  }

  /** Makes this the account's only way to log in. */
  void assign(Account account, Credential credential) {
    if (credential instanceof Credential.Password password) {
      account.passwordHash = passwords.hash(password.text());
      account.oidcIssuer = null;
      account.oidcSubject = null;
    } else if (credential instanceof Credential.OidcSubject oidc) {
      String issuer =
          OidcSettings.from(settings)
              .orElseThrow(() -> new BadInputException(OidcSettings.NOT_SET_UP))
              .issuer();
      if (linkedTo(issuer, oidc.subject()).filter(other -> !other.equals(account)).isPresent()) {
        throw RefusedException.conflict("Another account has this OIDC subject.");
      }
      account.passwordHash = null;
      account.oidcIssuer = issuer;
      account.oidcSubject = oidc.subject();
    }
    account.passwordSetByAdmin = account.passwordHash != null;
  }

  public List<AccountView> list() {
    return Account.<Account>listAll(Sort.by("username")).stream().map(AccountView::of).toList();
  }

  public Optional<AccountView> find(String username) {
    return lookUp(username).map(AccountView::of);
  }

  /** Refuses with 404 if there is none. */
  public AccountView get(String username) {
    return AccountView.of(existing(username));
  }

  /** For work that the server does in an account's name, as in the demonstration. */
  public Actor actor(String username) {
    return existing(username).actor("", null);
  }

  static Optional<Account> lookUp(String username) {
    String key = username.toLowerCase(Locale.ROOT);
    return NewAccount.isUsername(key) ? Account.findByIdOptional(key) : Optional.empty();
  }

  static Optional<Account> linkedTo(String issuer, String subject) {
    return Account.find("oidcIssuer = ?1 and oidcSubject = ?2", issuer, subject)
        .firstResultOptional();
  }

  static Account existing(String username) {
    return lookUp(username)
        .orElseThrow(
            () -> RefusedException.notFound("There is no account " + Names.quote(username) + "."));
  }

  /** The actor's account, locked. A request that outlasted its credentials changes nothing. */
  static Account lockOwn(Actor actor) {
    AccessLock.take();
    Account account = existing(actor.username());
    if (account.generation != actor.generation()) {
      throw RefusedException.unauthenticated("Your credentials have changed. Log in again.");
    }
    return account;
  }
}

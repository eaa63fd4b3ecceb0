package org.pemax.access;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;

/** Creates and finds accounts. */
@ApplicationScoped
@Transactional
public class Accounts {
  private final Passwords passwords;
  private final AuditLog audit;

  Accounts(Passwords passwords, AuditLog audit) {
    this.passwords = passwords;
    this.audit = audit;
  }

  public AccountView create(Actor by, NewAccount wanted) {
    Passwords.requireAcceptable(wanted.password());
    return store(by, wanted);
  }

  AccountView store(Actor by, NewAccount wanted) {
    Account account = new Account();
    account.username = wanted.username();
    account.name = wanted.name();
    account.admin = wanted.admin();
    account.active = true;
    account.createdAt = Instant.now().truncatedTo(ChronoUnit.MICROS);
    account.passwordHash = passwords.hash(wanted.password());
    account.passwordSetByAdmin = true;
    AccessLock.take();
    if (lookUp(account.username).isPresent()) {
      throw RefusedException.conflict(
          "The username " + Names.quote(account.username) + " is taken.");
    }
    account.persist();
    audit.append(
        AuditEvent.onServer(by.username(), "account.created")
            .newValue(
                Map.of(
                    "username", account.username, "name", account.name, "admin", account.admin)));
    return AccountView.of(account);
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
    return existing(username).actor();
  }

  static Optional<Account> lookUp(String username) {
    String key = username.toLowerCase(Locale.ROOT);
    return NewAccount.isUsername(key) ? Account.findByIdOptional(key) : Optional.empty();
  }

  static Account existing(String username) {
    return lookUp(username)
        .orElseThrow(
            () -> RefusedException.notFound("There is no account " + Names.quote(username) + "."));
  }
}

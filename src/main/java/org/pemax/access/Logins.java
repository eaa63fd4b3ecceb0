package org.pemax.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Outcome;
import org.pemax.platform.RefusedException;

/**
 * Checks who a caller is. Each check commits in a transaction of its own before it refuses, so that
 * a failure stays counted and recorded.
 */
@ApplicationScoped
public class Logins {
  private static final String WRONG = "The username or the password is wrong.";

  private final Passwords passwords;
  private final AuditLog audit;
  // The API has no sessions, so a login stands for an hour's requests from one address.
  private final Cache<Actor, AuditEntry> recorded =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofHours(1)).build();

  private final Cache<String, AuditEntry> strangers =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofHours(1)).build();

  Logins(Passwords passwords, AuditLog audit) {
    this.passwords = passwords;
    this.audit = audit;
  }

  public Actor basic(String username, String password, String address) {
    Actor actor =
        check(LoginMethod.BASIC, username, password, address)
            .orElseThrow(() -> RefusedException.unauthenticated(WRONG));
    return recordOnce(LoginMethod.BASIC, actor);
  }

  public Actor bearer(String secret, String address) {
    Actor actor =
        QuarkusTransaction.requiringNew()
            .call(() -> checkToken(secret, address))
            .orElseThrow(
                () ->
                    RefusedException.unauthenticated(
                        "The token is unknown, expired or revoked. Create another."));
    return recordOnce(LoginMethod.TOKEN, actor);
  }

  /** The refusal of a request with no credentials. It is recorded once an hour for each address. */
  public RefusedException absent(String address) {
    AuditEvent refusal =
        AuditEvent.onServer(LoginMethod.UNKNOWN_CALLER, "access.refused")
            .outcome(Outcome.REFUSED)
            .reason("The request had no credentials.")
            .detail(Map.of("address", address, "status", 401));
    var unused = strangers.get(address, first -> audit.append(refusal));
    return RefusedException.unauthenticated("Log in with HTTP Basic, or send a bearer token.");
  }

  Actor form(String username, String password, String address) {
    return check(LoginMethod.FORM, username, password, address)
        .orElseThrow(() -> RefusedException.unauthenticated(WRONG));
  }

  void confirm(Actor actor, String password) {
    if (check(LoginMethod.CONFIRMATION, actor.username(), password, actor.address()).isEmpty()) {
      throw RefusedException.forbidden("The password is wrong.");
    }
  }

  private Optional<Actor> check(
      LoginMethod method, String username, String password, String address) {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              Throttle throttle = new Throttle(username, address);
              if (throttle.blocked()) {
                throw RefusedException.tooMany(
                    "Too many wrong passwords. Try again in %s minutes."
                        .formatted(Throttle.MINUTES));
              }
              Optional<Account> named = Accounts.lookUp(username);
              Optional<Account> active = named.filter(account -> account.active);
              if (passwords.matches(password, active.map(it -> it.passwordHash).orElse(null))) {
                throttle.succeeded();
                return active.map(account -> account.actor(address, null));
              }
              // A name that is no account's may be a mistyped password, so it is not recorded.
              String who = named.map(it -> it.username).orElse(LoginMethod.UNKNOWN_CALLER);
              String reason = named.map(Logins::whyNot).orElse("There is no such account.");
              fail(throttle, method, who, address, reason);
              return Optional.empty();
            });
  }

  private static String whyNot(Account account) {
    if (!account.active) {
      return "The account is deactivated.";
    }
    return account.passwordHash == null ? "The account has no password." : "Wrong password.";
  }

  /** A token cannot be guessed, so the throttle only bounds the entries, and stops no good one. */
  private Optional<Actor> checkToken(String secret, String address) {
    Optional<ApiToken> token = ApiToken.withSecret(secret);
    if (token.isPresent() && token.get().usable()) {
      return Optional.of(token.get().actor(address));
    }
    String who = token.map(known -> known.username).orElse(LoginMethod.UNKNOWN_CALLER);
    Throttle throttle = new Throttle("tokens of " + who, address);
    if (!throttle.blocked()) {
      String reason =
          token
              .map(known -> "Token " + known.id + " is expired or revoked.")
              .orElse("No such token.");
      fail(throttle, LoginMethod.TOKEN, who, address, reason);
    }
    return Optional.empty();
  }

  private void fail(
      Throttle throttle, LoginMethod method, String username, String address, String reason) {
    throttle.failed();
    audit.append(method.failed(username, address, reason));
    if (throttle.blocked()) {
      audit.append(method.throttled(username, address));
    }
  }

  private Actor recordOnce(LoginMethod method, Actor actor) {
    var unused = recorded.get(actor, first -> audit.append(method.succeeded(first)));
    return actor;
  }
}

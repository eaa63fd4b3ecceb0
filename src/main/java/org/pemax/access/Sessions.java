package org.pemax.access;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;
import org.pemax.platform.Sql;

/** Browser sessions. They are in the database, so that servers share them and can end them. */
@Startup
@ApplicationScoped
public class Sessions {
  static final int CONFIRMATION_MINUTES = 5;
  private static final String LONGEST = "interval '12 hours'";

  private final Logins logins;
  private final AuditLog audit;
  private final int idleMinutes;

  Sessions(Logins logins, AuditLog audit, Settings settings) {
    this.logins = logins;
    this.audit = audit;
    this.idleMinutes = settings.integer("PEMAX_IDLE_MINUTES", 15, 1, 720);
  }

  public int idleMinutes() {
    return idleMinutes;
  }

  /** Returns the secret for the browser's cookie. Call it outside a transaction. */
  public String logIn(String username, String password, String address) {
    return open(logins.form(username, password, address), LoginMethod.FORM);
  }

  @Transactional
  String open(Actor actor, LoginMethod method) {
    String secret = Secrets.token();
    Sql.update(
        "delete from browser_session where hash in (select hash from browser_session"
            + " where started_at < now() - "
            + LONGEST
            + " for update skip locked)");
    Sql.update(
        "insert into browser_session values (?1, ?2, ?3, now(), now())",
        DigestUtils.sha256Hex(secret),
        actor.username(),
        actor.generation());
    audit.append(method.succeeded(actor));
    return secret;
  }

  /**
   * The session's owner, unless it has ended.
   *
   * @param activity false for a page's own polling, which must not keep an idle session open
   */
  @Transactional
  public Optional<Actor> resume(String secret, String address, boolean activity) {
    String hash = DigestUtils.sha256Hex(secret);
    Optional<Object[]> found =
        Sql.first(
            Object[].class,
            "select username, generation, active_at > now() - make_interval(mins => ?2)"
                + " and started_at > now() - "
                + LONGEST
                + " from browser_session where hash = ?1",
            hash,
            idleMinutes);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Account account = Accounts.existing((String) found.get()[0]);
    if (!account.active || account.generation != (Integer) found.get()[1]) {
      return Optional.empty();
    }
    if (!(Boolean) found.get()[2]) {
      end(hash, account.username, "session.expired");
      return Optional.empty();
    }
    if (activity) {
      Sql.update("update browser_session set active_at = now() where hash = ?1", hash);
    }
    return Optional.of(account.actor(address, hash));
  }

  @Transactional
  public void logOut(Actor actor) {
    end(idOf(actor), actor.username(), "session.ended");
  }

  /** Notes that the owner has just logged in afresh at the identity provider. */
  @Transactional
  void confirm(Actor actor) {
    Sql.update("update browser_session set confirmed_at = now() where hash = ?1", idOf(actor));
    audit.append(LoginMethod.OIDC.succeeded(actor).reason("Logged in afresh, to sign."));
  }

  @Transactional
  boolean spendConfirmation(Actor actor) {
    String spend =
        "update browser_session set confirmed_at = null"
            + " where hash = ?1 and confirmed_at > now() - make_interval(mins => ?2)";
    return Sql.update(spend, idOf(actor), CONFIRMATION_MINUTES) == 1;
  }

  /** Lets the actor's own session outlive a change of credentials. */
  static void carryOver(Actor actor, int generation) {
    Sql.update(
        "update browser_session set generation = ?2 where hash = ?1", idOf(actor), generation);
  }

  private void end(String hash, String username, String action) {
    if (Sql.update("delete from browser_session where hash = ?1", hash) == 1) {
      audit.append(AuditEvent.onServer(username, action));
    }
  }

  private static String idOf(Actor actor) {
    return actor.session() == null ? "" : actor.session();
  }
}

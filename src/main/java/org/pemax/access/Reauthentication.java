package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.platform.RefusedException;

/** Proves, at the moment of signing, that the account's owner is present. */
@ApplicationScoped
public class Reauthentication {
  /** How the signer proved it. */
  public enum Method {
    PASSWORD,
    OIDC
  }

  private final Accounts accounts;
  private final Logins logins;
  private final Sessions sessions;

  Reauthentication(Accounts accounts, Logins logins, Sessions sessions) {
    this.accounts = accounts;
    this.logins = logins;
    this.sessions = sessions;
  }

  /** What a signing form must ask for: the password, or a fresh login at the provider first. */
  public Method methodOf(Actor actor) {
    return accounts.get(actor.username()).oidcSubject() == null ? Method.PASSWORD : Method.OIDC;
  }

  /**
   * Refuses unless the password is right, or an OIDC user has just logged in afresh; such a login
   * is good for one signature. Call it before the signing transaction begins.
   */
  public Method confirm(Actor actor, @Nullable String password) {
    if (actor.token() != null) {
      throw RefusedException.forbidden("An API token cannot sign. Log in as yourself.");
    }
    if (methodOf(actor) == Method.OIDC) {
      if (!sessions.spendConfirmation(actor)) {
        throw RefusedException.forbidden(
            "Log in afresh at your identity provider, then sign within %s minutes."
                .formatted(Sessions.CONFIRMATION_MINUTES));
      }
      return Method.OIDC;
    }
    if (password == null || password.isEmpty()) {
      throw new BadInputException("Give your password again to sign.");
    }
    logins.confirm(actor, password);
    return Method.PASSWORD;
  }
}

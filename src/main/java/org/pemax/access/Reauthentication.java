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

  private final Logins logins;

  Reauthentication(Logins logins) {
    this.logins = logins;
  }

  /**
   * Refuses unless the password is right. Call it before the signing transaction begins, so that a
   * wrong attempt stays counted and recorded.
   */
  public Method confirm(Actor actor, @Nullable String password) {
    if (actor.token() != null) {
      throw RefusedException.forbidden("An API token cannot sign. Log in as yourself.");
    }
    if (password == null || password.isEmpty()) {
      throw new BadInputException("Give your password again to sign.");
    }
    try {
      logins.basic(actor.username(), password);
    } catch (RefusedException e) {
      throw RefusedException.forbidden("The password is wrong.");
    }
    return Method.PASSWORD;
  }
}

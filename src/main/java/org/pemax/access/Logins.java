package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.pemax.platform.RefusedException;

/** Checks who a caller is. */
@ApplicationScoped
public class Logins {
  private final Passwords passwords;

  Logins(Passwords passwords) {
    this.passwords = passwords;
  }

  @Transactional
  public Actor basic(String username, String password) {
    Optional<Account> account = Accounts.lookUp(username).filter(found -> found.active);
    if (!passwords.matches(password, account.map(found -> found.passwordHash).orElse(null))) {
      throw RefusedException.unauthenticated("The username or the password is wrong.");
    }
    return account.orElseThrow().actor();
  }
}

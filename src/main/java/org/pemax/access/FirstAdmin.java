package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;

/** Creates the account {@code admin} in a new database. */
@ApplicationScoped
public class FirstAdmin {
  private final Accounts accounts;
  private final Settings settings;

  FirstAdmin(Accounts accounts, Settings settings) {
    this.accounts = accounts;
    this.settings = settings;
  }

  /** Returns what to tell the operator about logging in, which may hold the password. */
  @Transactional
  public String ensure() {
    AccessLock.take();
    if (accounts.find("admin").isPresent()) {
      return "Log in as admin with the password that it already has.";
    }
    Optional<String> given = settings.text("PEMAX_ADMIN_PASSWORD");
    String password = given.orElseGet(Secrets::password);
    accounts.store(Actor.SYSTEM, new NewAccount("admin", "Administrator", password, true));
    if (given.isEmpty()) {
      return "Log in as admin with this password, which is shown only once: " + password;
    }
    return "Log in as admin with the password in PEMAX_ADMIN_PASSWORD."
        + (password.length() < Passwords.SHORTEST ? " It is too short to be safe: change it." : "");
  }
}

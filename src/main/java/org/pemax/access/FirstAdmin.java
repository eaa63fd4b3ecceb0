package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;

/** The account {@code admin}. Each method returns what to tell the operator about logging in. */
@ApplicationScoped
@Transactional
public class FirstAdmin {
  private static final String USERNAME = "admin";
  private static final String SHOWN_ONCE =
      "Log in as admin with this password, which is shown only once: ";

  private final Accounts accounts;
  private final AccountChanges changes;
  private final Settings settings;

  FirstAdmin(Accounts accounts, AccountChanges changes, Settings settings) {
    this.accounts = accounts;
    this.changes = changes;
    this.settings = settings;
  }

  /** Creates it in a new database. */
  public String ensure() {
    AccessLock.take();
    if (accounts.find(USERNAME).isPresent()) {
      return "Log in as admin with the password that it already has.";
    }
    Optional<String> given = settings.text("PEMAX_ADMIN_PASSWORD");
    String password = given.orElseGet(Secrets::password);
    accounts.store(
        Actor.SYSTEM,
        new NewAccount(USERNAME, "Administrator", null, new Credential.Password(password), true));
    if (given.isEmpty()) {
      return SHOWN_ONCE + password;
    }
    return "Log in as admin with the password in PEMAX_ADMIN_PASSWORD."
        + (password.length() < Passwords.SHORTEST ? " It is too short to be safe: change it." : "");
  }

  /** Gives it a new password, and reactivates it if need be. */
  public String reset() {
    ensure();
    String password = Secrets.password();
    changes.update(Actor.OPERATOR, USERNAME, null, null, true);
    changes.reset(Actor.OPERATOR, USERNAME, new Credential.Password(password));
    return SHOWN_ONCE + password;
  }
}

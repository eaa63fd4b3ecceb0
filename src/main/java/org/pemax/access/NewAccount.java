package org.pemax.access;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.MailAddresses;
import org.pemax.platform.Texts;

/** An account to create. Usernames ignore letter case. */
public record NewAccount(
    String username, String name, @Nullable String email, Credential credential, boolean admin) {
  // These stand for the server, the operator and an unknown caller in the audit log.
  private static final Set<String> RESERVED = Set.of("system", "operator", "anonymous");

  public NewAccount {
    username = username.toLowerCase(Locale.ROOT);
    BadInputException.require(
        isUsername(username),
        "The username must be 1 to 64 letters (a to z), digits or . _ @ -, and start with a letter"
            + " or digit.");
    BadInputException.require(
        !RESERVED.contains(username), "The username " + Names.quote(username) + " is reserved.");
    name = Texts.line(name, "The name", 200);
    email = address(email);
  }

  public NewAccount(String username, String name, String password) {
    this(username, name, null, new Credential.Password(password), false);
  }

  /** Blank means none. */
  static @Nullable String address(@Nullable String email) {
    return email == null || email.isBlank() ? null : MailAddresses.checked(email, "The email");
  }

  static boolean isUsername(String text) {
    return text.matches("[a-z0-9][a-z0-9._@-]{0,63}");
  }
}

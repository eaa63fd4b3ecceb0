package org.pemax.access;

import org.pemax.platform.Texts;

/** What an admin gives an account to log in with. */
public sealed interface Credential {
  /** A password, which the admin therefore knows. */
  record Password(String text) implements Credential {
    @Override
    public String toString() {
      return "Password";
    }
  }

  /** The {@code sub} claim of the person at the identity provider. */
  record OidcSubject(String subject) implements Credential {
    public OidcSubject {
      subject = Texts.line(subject, "The OIDC subject", 255);
    }
  }
}

package org.pemax.access;

import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.platform.Settings;

/** The identity provider, and this server's registration there. */
record OidcSettings(String issuer, String clientId, Optional<String> clientSecret) {
  static final String NOT_SET_UP = "This server has no identity provider; see PEMAX_OIDC_ISSUER.";

  static Optional<OidcSettings> from(Settings settings) {
    Optional<String> issuer = settings.text("PEMAX_OIDC_ISSUER");
    Optional<String> clientId = settings.text("PEMAX_OIDC_CLIENT_ID");
    BadInputException.require(
        issuer.isPresent() == clientId.isPresent(),
        "Set both PEMAX_OIDC_ISSUER and PEMAX_OIDC_CLIENT_ID, or neither.");
    if (issuer.isEmpty()) {
      return Optional.empty();
    }
    BadInputException.require(
        isProtected(issuer.get()),
        "PEMAX_OIDC_ISSUER must be an https address; http is allowed only on loopback.");
    return Optional.of(
        new OidcSettings(
            issuer.get(), clientId.orElseThrow(), settings.text("PEMAX_OIDC_CLIENT_SECRET")));
  }

  static boolean isProtected(String url) {
    return url.matches("https://\\S+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/\\S*)?");
  }

  @Override
  public String toString() {
    return "OidcSettings[" + issuer + "]";
  }
}

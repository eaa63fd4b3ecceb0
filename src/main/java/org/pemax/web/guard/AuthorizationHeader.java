package org.pemax.web.guard;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Actor;
import org.pemax.access.Logins;

/** Reads HTTP Basic credentials or a bearer token. */
@ApplicationScoped
class AuthorizationHeader {
  private final Logins logins;

  AuthorizationHeader(Logins logins) {
    this.logins = logins;
  }

  Actor identify(@Nullable String header, String address) {
    String[] words = header == null ? new String[0] : header.strip().split(" +", 2);
    if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
      String[] credentials = decode(words[1]).split(":", 2);
      if (credentials.length == 2) {
        return logins.basic(credentials[0], credentials[1], address);
      }
    }
    if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
      return logins.bearer(words[1], address);
    }
    throw logins.absent(address);
  }

  private static String decode(String base64) {
    try {
      return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }
}

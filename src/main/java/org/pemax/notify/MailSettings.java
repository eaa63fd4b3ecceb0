package org.pemax.notify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.platform.MailAddresses;
import org.pemax.platform.Settings;

/** Turns the PEMAX_SMTP_* variables into the settings of the Quarkus mailer. */
final class MailSettings {
  private static final Map<String, Integer> USUAL_PORTS =
      Map.of("starttls", 587, "tls", 465, "none", 25);

  private MailSettings() {}

  static boolean configured(Settings settings) {
    return settings.text("PEMAX_SMTP_HOST").isPresent();
  }

  /** Each key is under {@code quarkus.mailer}. Empty if mail is off. */
  static Map<String, String> forMailer(Settings settings) {
    if (!configured(settings)) {
      for (String stray :
          List.of("MAIL_FROM", "SMTP_PORT", "SMTP_SECURITY", "SMTP_USER", "SMTP_PASSWORD")) {
        BadInputException.require(
            settings.text("PEMAX_" + stray).isEmpty(),
            "PEMAX_" + stray + " is set but PEMAX_SMTP_HOST is not.");
      }
      return Map.of();
    }
    String host = settings.text("PEMAX_SMTP_HOST").orElseThrow().strip();
    BadInputException.require(
        host.matches("[\\w.-]+|[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:]*"),
        "PEMAX_SMTP_HOST must be a host's name or address alone. The port is PEMAX_SMTP_PORT.");
    String security = settings.text("PEMAX_SMTP_SECURITY").orElse("starttls").strip();
    Integer port = USUAL_PORTS.get(security);
    if (port == null) {
      throw new BadInputException(
          "PEMAX_SMTP_SECURITY must be starttls, tls or none, not " + Names.quote(security) + ".");
    }
    Map<String, String> mailer = new HashMap<>(login(settings, security));
    mailer.put("host", host);
    mailer.put("port", Integer.toString(settings.integer("PEMAX_SMTP_PORT", port, 1, 65_535)));
    mailer.put("tls", Boolean.toString(security.equals("tls")));
    mailer.put("start-tls", security.equals("starttls") ? "REQUIRED" : "DISABLED");
    mailer.put("from", sender(settings));
    mailer.put("own-host-name", domain(settings));
    // The mailer cannot close a connection that hangs, so such ones must not use up its pool.
    mailer.put("keep-alive", "false");
    mailer.put("max-pool-size", "200");
    return mailer;
  }

  /** The sender's domain. */
  static String domain(Settings settings) {
    String sender = sender(settings);
    return sender.substring(sender.indexOf('@') + 1);
  }

  private static String sender(Settings settings) {
    return MailAddresses.checked(settings.text("PEMAX_MAIL_FROM").orElse(""), "PEMAX_MAIL_FROM");
  }

  private static Map<String, String> login(Settings settings, String security) {
    Optional<String> user = settings.text("PEMAX_SMTP_USER");
    Optional<String> password = settings.text("PEMAX_SMTP_PASSWORD");
    BadInputException.require(
        user.isPresent() == password.isPresent(),
        "Set both PEMAX_SMTP_USER and PEMAX_SMTP_PASSWORD, or neither.");
    if (user.isEmpty()) {
      return Map.of();
    }
    BadInputException.require(
        !security.equals("none"),
        "PEMAX_SMTP_PASSWORD would travel in the clear. Set PEMAX_SMTP_SECURITY to starttls or tls.");
    return Map.of("login", "REQUIRED", "username", user.get(), "password", password.orElseThrow());
  }
}

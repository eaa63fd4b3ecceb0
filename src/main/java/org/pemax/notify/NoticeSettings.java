package org.pemax.notify;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.pemax.platform.Settings;

/** The operator's settings for notices, checked before anything starts. */
public final class NoticeSettings {
  private NoticeSettings() {}

  /** Refuses a bad setting, and otherwise returns the properties that Quarkus needs. */
  public static Map<String, String> properties(Settings settings) {
    var unusedWebhook = WebhookSettings.from(settings);
    var unusedGrace = grace(settings);
    return MailSettings.forMailer(settings).entrySet().stream()
        .collect(
            Collectors.toMap(entry -> "quarkus.mailer." + entry.getKey(), Map.Entry::getValue));
  }

  /** How late a look must be to count as overdue. */
  static Duration grace(Settings settings) {
    return Duration.ofDays(settings.integer("PEMAX_OVERDUE_DAYS", 7, 1, 365));
  }
}

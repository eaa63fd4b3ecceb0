package org.pemax.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.BadInputException;
import org.pemax.platform.Settings;

class NoticeSettingsTest {
  private static final Map<String, String> SOUND =
      Map.of(
          "PEMAX_SMTP_HOST", "mail.example.org",
          "PEMAX_SMTP_USER", "pemax",
          "PEMAX_SMTP_PASSWORD", "hidden",
          "PEMAX_MAIL_FROM", "pemax@example.org",
          "PEMAX_WEBHOOK_URL", "https://example.org/hidden",
          "PEMAX_WEBHOOK_SECRET", "hidden00".repeat(4));

  @ParameterizedTest
  @CsvSource({
    "PEMAX_SMTP_HOST, ''",
    "PEMAX_SMTP_HOST, mail.example.org:587",
    "PEMAX_SMTP_PORT, 0",
    "PEMAX_SMTP_SECURITY, ssl",
    "PEMAX_SMTP_SECURITY, none",
    "PEMAX_SMTP_USER, ''",
    "PEMAX_MAIL_FROM, ''",
    "PEMAX_MAIL_FROM, Trials <pemax@example.org>",
    "PEMAX_WEBHOOK_URL, ''",
    "PEMAX_WEBHOOK_URL, http://example.org/hidden",
    "PEMAX_WEBHOOK_URL, https://user:hidden@example.org/",
    "PEMAX_WEBHOOK_URL, https://example.org/hidden path",
    "PEMAX_WEBHOOK_SECRET, hidden00",
    "PEMAX_WEBHOOK_SECRET, hidden but not base64 at all!",
    "PEMAX_OVERDUE_DAYS, a week"
  })
  void aBadSettingIsNamedAndNoSecretIsQuoted(String variable, String value) {
    Map<String, String> variables = new HashMap<>(SOUND);
    variables.put(variable, value);

    assertThatThrownBy(() -> NoticeSettings.properties(new Settings(variables)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(variable)
        .hasMessageNotContaining("hidden")
        .hasNoCause();
  }

  @Test
  void mailIsEncryptedUnlessTheOperatorSaysOtherwise() {
    assertThat(NoticeSettings.properties(new Settings(SOUND)))
        .containsEntry("quarkus.mailer.start-tls", "REQUIRED")
        .containsEntry("quarkus.mailer.port", "587");
  }

  @Test
  void pausesDoubleUpToAnHour() {
    assertThat(IntStream.of(1, 2, 3, 10, 11, 81).mapToObj(n -> Courier.pause(n).toSeconds()))
        .containsExactly(5L, 10L, 20L, 2560L, 3600L, 3600L);
  }
}

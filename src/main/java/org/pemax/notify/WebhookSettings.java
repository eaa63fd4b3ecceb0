package org.pemax.notify;

import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.pemax.input.BadInputException;
import org.pemax.platform.Settings;

/** Where webhooks go, and the keys that sign them. The address may itself hold a secret. */
final class WebhookSettings {
  private static final int SHORTEST_KEY = 24;
  private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "[::1]");

  final URI url;
  private final List<byte[]> keys;

  private WebhookSettings(URI url, List<byte[]> keys) {
    this.url = url;
    this.keys = keys;
  }

  static Optional<WebhookSettings> from(Settings settings) {
    Optional<String> url = settings.text("PEMAX_WEBHOOK_URL");
    Optional<String> secrets = settings.text("PEMAX_WEBHOOK_SECRET");
    BadInputException.require(
        url.isPresent() == secrets.isPresent(),
        "Set both PEMAX_WEBHOOK_URL and PEMAX_WEBHOOK_SECRET, or neither.");
    return url.map(
        given ->
            new WebhookSettings(
                address(given.strip()),
                Stream.of(secrets.orElseThrow().split(",", -1))
                    .map(WebhookSettings::key)
                    .toList()));
  }

  /** The {@code webhook-signature} header of the Standard Webhooks scheme. */
  String signature(String id, long timestamp, String body) {
    String signed = id + "." + timestamp + "." + body;
    return keys.stream()
        .map(key -> new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmac(signed))
        .map(mac -> "v1," + Base64.getEncoder().encodeToString(mac))
        .collect(Collectors.joining(" "));
  }

  private static URI address(String text) {
    String rule =
        "PEMAX_WEBHOOK_URL must be an https address with no user or password in it; http is"
            + " allowed only on loopback.";
    URI url;
    try {
      url = URI.create(text);
    } catch (IllegalArgumentException quotesTheAddress) {
      throw new BadInputException(rule);
    }
    BadInputException.require(
        url.getHost() != null
            && url.getUserInfo() == null
            && url.getPort() <= 65_535
            && ("https".equals(url.getScheme())
                || ("http".equals(url.getScheme()) && LOOPBACK.contains(url.getHost()))),
        rule);
    return url;
  }

  private static byte[] key(String secret) {
    String rule =
        "PEMAX_WEBHOOK_SECRET must be at least %s random bytes in base64, as from: openssl rand -base64 32"
            .formatted(SHORTEST_KEY);
    byte[] key;
    try {
      key = Base64.getDecoder().decode(secret.strip().replaceFirst("^whsec_", ""));
    } catch (IllegalArgumentException quotesTheSecret) {
      throw new BadInputException(rule);
    }
    BadInputException.require(key.length >= SHORTEST_KEY, rule);
    return key;
  }
}

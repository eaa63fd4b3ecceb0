package org.pemax.notify;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.platform.Settings;

/** Posts each notice to the operator's address, signed as Standard Webhooks specifies. */
@Singleton
class WebhookChannel implements Channel {
  private final String serverUrl;
  private final Optional<WebhookSettings> target;
  private final Optional<HttpClient> http;

  WebhookChannel(Settings settings) {
    serverUrl = settings.url();
    target = WebhookSettings.from(settings);
    http =
        target.map(
            unused ->
                HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(PATIENCE)
                    .build());
  }

  @Override
  public String name() {
    return "webhook";
  }

  @Override
  public boolean configured() {
    return target.isPresent();
  }

  @Override
  public List<@Nullable String> recipients(Notice notice) {
    return Collections.<@Nullable String>singletonList(null);
  }

  @Override
  public void send(Notice notice, @Nullable String username) throws IOException {
    String id = notice.id().toString();
    String body = body(notice);
    long now = Instant.now().getEpochSecond();
    HttpRequest request =
        HttpRequest.newBuilder(target.orElseThrow().url)
            .timeout(PATIENCE)
            .header("Content-Type", "application/json")
            .header("User-Agent", "pemax")
            .header("webhook-id", id)
            .header("webhook-timestamp", Long.toString(now))
            .header("webhook-signature", target.orElseThrow().signature(id, now, body))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    try {
      HttpResponse<InputStream> answer =
          http.orElseThrow().send(request, HttpResponse.BodyHandlers.ofInputStream());
      // The time-out ends with the headers, so the body is never waited for.
      answer.body().close();
      if (answer.statusCode() / 100 != 2) {
        throw new IOException("The receiver answered " + answer.statusCode());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The server is stopping", e);
    }
  }

  private String body(Notice notice) {
    var body = Json.MAPPER.createObjectNode();
    body.put("type", "look." + Names.of(notice.kind()))
        .put("timestamp", notice.createdAt().toString())
        .putObject("data")
        .put("trial", notice.trialId())
        .put("look", notice.look())
        .put("url", notice.link(serverUrl));
    return body.toString();
  }
}

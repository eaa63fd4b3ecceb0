package org.pemax.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.pemax.input.Json;

/**
 * Sends requests with fixed headers. A path with no leading slash is under /api/v1/. A body of
 * bytes or a Path goes as it is, a String as JSON text, and anything else is written as JSON.
 */
public record Client(String url, Map<String, String> headers) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(url, more);
  }

  public Client basic(String username, String password) {
    byte[] credentials = (username + ":" + password).getBytes(StandardCharsets.UTF_8);
    return with("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
  }

  public Client bearer(String token) {
    return with("Authorization", "Bearer " + token);
  }

  /** The same caller at another server. */
  public Client at(Server server) {
    return new Client(server.url(), headers);
  }

  public Reply get(String path) {
    return send("GET", path, null);
  }

  public Reply post(String path) {
    return send("POST", path, null);
  }

  public Reply post(String path, Object body) {
    return send("POST", path, body);
  }

  public Reply put(String path, Object body) {
    return send("PUT", path, body);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null);
  }

  public Reply patch(String path, Object body) {
    return send("PATCH", path, body);
  }

  /** Throws UncheckedIOException if the server does not answer. */
  public Reply send(String method, String path, Object body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + (path.startsWith("/") ? "" : "/api/v1/") + path))
            .timeout(Duration.ofMinutes(10));
    try {
      if (body == null) {
        request.method(method, HttpRequest.BodyPublishers.noBody());
      } else {
        boolean raw = body instanceof byte[] || body instanceof Path;
        request.header("Content-Type", raw ? "application/octet-stream" : "application/json");
        request.method(method, HttpRequest.BodyPublishers.ofByteArray(bytes(body)));
      }
      headers.forEach(request::setHeader);
      return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static byte[] bytes(Object body) throws IOException {
    if (body instanceof byte[] bytes) {
      return bytes;
    }
    if (body instanceof Path file) {
      return Files.readAllBytes(file);
    }
    return (body instanceof String text ? text : Json.write(body)).getBytes(StandardCharsets.UTF_8);
  }
}

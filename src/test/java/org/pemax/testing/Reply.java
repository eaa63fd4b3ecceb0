package org.pemax.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.pemax.input.Json;

/** The server's answer to one request. */
public record Reply(HttpResponse<byte[]> response) {
  public int status() {
    return response.statusCode();
  }

  public byte[] bytes() {
    return response.body();
  }

  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public JsonNode json() {
    return Json.parse(bytes(), "The reply with status " + status());
  }

  /** The header's first value, or "". */
  public String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  /** The message of a problem document. */
  public String detail() {
    return json().path("detail").asText();
  }

  /** Fails unless the status is 2xx. */
  public Reply ok() {
    return status() / 100 == 2 ? this : expect(200);
  }

  public Reply expect(int status) {
    if (status() != status) {
      throw new AssertionError(
          "%s: expected %s, got %s: %s".formatted(response.request(), status, status(), text()));
    }
    return this;
  }
}

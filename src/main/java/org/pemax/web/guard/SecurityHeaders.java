package org.pemax.web.guard;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;

/** The headers that keep a browser from storing, framing or running what it should not. */
final class SecurityHeaders {
  private static final String NOTHING =
      "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; ";
  private static final String PAGE =
      NOTHING
          + "script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';"
          + " connect-src 'self'; form-action 'self'";
  // A report is one file that carries its own styles and charts, and never a script.
  private static final String DOCUMENT =
      NOTHING + "style-src 'unsafe-inline'; img-src data:; font-src data:; form-action 'none'";

  private SecurityHeaders() {}

  /** An error page is an ordinary page, even at the address of a report. */
  static void allowPage(RoutingContext http) {
    http.response().headers().set("Content-Security-Policy", PAGE);
  }

  static void add(RoutingContext http, String path, boolean secure) {
    boolean document = HttpGuard.isApi(path) || path.matches(".*/reports/[^/]+\\.(html|pdf)");
    MultiMap headers = http.response().headers();
    headers.set("Content-Security-Policy", document ? DOCUMENT : PAGE);
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("X-Frame-Options", "DENY");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cross-Origin-Opener-Policy", "same-origin");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    if (secure) {
      headers.set("Strict-Transport-Security", "max-age=31536000");
    }
  }
}

package org.pemax.web.guard;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pemax.input.Json;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;

/** What holds for every request, whichever route takes it. */
@Singleton
class HttpGuard {
  private static final Pattern UPLOAD = Pattern.compile("(/api/v1)?/trials/[^/]+/data(/.*)?");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final long MEGABYTE = 1 << 20;
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  private final Settings settings;

  HttpGuard(Settings settings) {
    this.settings = settings;
  }

  void install(@Observes Filters filters) {
    filters.register(this::check, 1000);
  }

  static boolean isApi(String path) {
    return path.startsWith("/api/");
  }

  static boolean isSecure(RoutingContext http, Settings settings) {
    return http.request().isSSL() || settings.url().startsWith("https:");
  }

  private void check(RoutingContext http) {
    if (STRAY_PERCENT.matcher(http.request().uri()).find()) {
      refuse(http, Problem.of(400, "The address has a % that starts no escape. Write it as %25."));
      return;
    }
    String path = http.normalizedPath();
    SecurityHeaders.add(http, path, isSecure(http, settings));
    Optional<Problem> problem = tooLarge(http.request(), path).or(() -> crossSite(http.request()));
    if (problem.isPresent()) {
      refuse(http, problem.get());
    } else if (path.startsWith("/q/metrics") && !isScraper(http.request())) {
      http.reroute("/api/v1/metrics");
    } else {
      http.next();
    }
  }

  /** The API's routes count a body of no stated length as they read it; a form is read whole. */
  private static Optional<Problem> tooLarge(HttpServerRequest request, String path) {
    String length = request.getHeader("Content-Length");
    if (length == null) {
      return !isApi(path) && request.getHeader("Transfer-Encoding") != null
          ? Optional.of(Problem.of(411, "A form must be sent with its Content-Length."))
          : Optional.empty();
    }
    int megabytes = UPLOAD.matcher(path).matches() ? 256 : 1;
    long roomForTheForm = isApi(path) ? 0 : MEGABYTE;
    return Long.parseLong(length) > megabytes * MEGABYTE + roomForTheForm
        ? Optional.of(Problem.of(413, "The request is over the limit of " + megabytes + " MB."))
        : Optional.empty();
  }

  /** A browser resends Basic credentials by itself, so the API needs this as much as the pages. */
  private Optional<Problem> crossSite(HttpServerRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    String origin = request.getHeader("Origin");
    boolean own =
        site != null
            ? site.equals("same-origin") || site.equals("none")
            : origin == null
                || origin.equals(settings.url())
                || origin.endsWith("://" + request.getHeader("Host"));
    return own || READING.contains(request.method().name())
        ? Optional.empty()
        : Optional.of(Problem.of(403, "A page of another site cannot change anything here."));
  }

  private boolean isScraper(HttpServerRequest request) {
    String given = String.valueOf(request.getHeader("Authorization"));
    return settings
        .text("PEMAX_METRICS_TOKEN")
        .filter(token -> Secrets.same(given, "Bearer " + token))
        .isPresent();
  }

  private static void refuse(RoutingContext http, Problem problem) {
    // The rest of the body is dropped as it comes, or a client still sending would never read this.
    http.request().resume();
    http.response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", Problem.MEDIA_TYPE)
        .end(Json.write(problem));
  }
}

package org.pemax.web.guard;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.pemax.input.Json;

/** What holds for every request, whichever route takes it. */
@Singleton
class HttpGuard {
  // A data file of 256 MB, with room for the form around it.
  private static final long MOST_BYTES = 257L << 20;

  void install(@Observes Filters filters) {
    filters.register(HttpGuard::check, 1000);
  }

  private static void check(RoutingContext http) {
    String length = http.request().getHeader("Content-Length");
    if (length != null && Long.parseLong(length) > MOST_BYTES) {
      refuse(http, Problem.of(413, "The request is over the limit of 256 MB."));
    } else {
      http.next();
    }
  }

  static void refuse(RoutingContext http, Problem problem) {
    http.response()
        .setStatusCode(problem.status())
        .putHeader("Content-Type", Problem.MEDIA_TYPE)
        .end(Json.write(problem));
  }
}

package org.pemax.web.page;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;

/** The pages' styles, scripts and fonts, all from the application's own archive. */
@Singleton
class AssetRoutes {
  private static final String CSS = "text/css;charset=UTF-8";
  private static final String SCRIPT = "text/javascript;charset=UTF-8";

  void install(@Observes Router router) throws IOException {
    serve(router, "/assets/frame.css", CSS);
    serve(router, "/assets/parts.css", CSS);
    serve(router, "/report/blocks.css", CSS);
    serve(router, "/assets/pages.js", SCRIPT);
    serve(router, "/META-INF/resources/webjars/htmx.org/2.0.10/dist/htmx.min.js", SCRIPT);
    serve(router, "/assets/icon.svg", "image/svg+xml");
    serve(router, "/report/fonts/SourceSans3-Regular.ttf", "font/ttf");
    serve(router, "/report/fonts/SourceSans3-SemiBold.ttf", "font/ttf");
  }

  /** A browser may keep the file, but asks each time, so that an upgrade shows at once. */
  private static void serve(Router router, String resource, String type) throws IOException {
    byte[] bytes;
    try (InputStream in = AssetRoutes.class.getResourceAsStream(resource)) {
      bytes = Objects.requireNonNull(in, resource).readAllBytes();
    }
    String tag = '"' + DigestUtils.sha256Hex(bytes) + '"';
    router
        .get("/assets" + resource.substring(resource.lastIndexOf('/')))
        .handler(
            http -> {
              HttpServerResponse response =
                  http.response().putHeader("Cache-Control", "no-cache").putHeader("ETag", tag);
              if (tag.equals(http.request().getHeader("If-None-Match"))) {
                response.setStatusCode(304).end();
              } else {
                response.putHeader("Content-Type", type).end(Buffer.buffer(bytes));
              }
            });
  }
}

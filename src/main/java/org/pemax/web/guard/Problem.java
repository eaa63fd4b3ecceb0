package org.pemax.web.guard;

import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.pemax.ingest.DataTooLargeException;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;

/** An RFC 9457 problem document. */
public record Problem(String type, String title, int status, String detail) {
  public static final String MEDIA_TYPE = "application/problem+json";

  static Problem of(int status, String detail) {
    return new Problem(
        "about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
  }

  public static Problem of(BadInputException bad) {
    return of(bad instanceof DataTooLargeException ? 413 : 400, bad.getMessage());
  }

  public static Problem of(RefusedException refused) {
    return of(refused.status(), refused.getMessage());
  }

  Response.ResponseBuilder response() {
    Response.ResponseBuilder response =
        Response.status(status).type(MEDIA_TYPE).entity(Json.write(this));
    return status == 401
        ? response.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"pemax\", charset=\"UTF-8\"")
        : response;
  }
}

package org.pemax.web.guard;

import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.pemax.input.Json;

/** An RFC 9457 problem document. */
public record Problem(String type, String title, int status, String detail) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static Problem of(int status, String detail) {
    return new Problem(
        "about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
  }

  public Response.ResponseBuilder response() {
    Response.ResponseBuilder response =
        Response.status(status).type(MEDIA_TYPE).entity(Json.write(this));
    return status == 401
        ? response.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"pemax\", charset=\"UTF-8\"")
        : response;
  }
}

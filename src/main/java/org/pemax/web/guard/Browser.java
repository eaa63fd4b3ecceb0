package org.pemax.web.guard;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Actor;
import org.pemax.access.Sessions;
import org.pemax.platform.Secrets;
import org.pemax.platform.Settings;

/**
 * The browser that made the current request, known by the secret in its one cookie. Before a login
 * the secret names no session, and only ties the login form to the browser; a login replaces it.
 */
@Named("browser")
@RequestScoped
public class Browser {
  private final RoutingContext http;
  private final Sessions sessions;
  private final boolean secure;
  private @Nullable String secret;

  Browser(RoutingContext http, Sessions sessions, Settings settings) {
    this.http = http;
    this.sessions = sessions;
    this.secure = HttpGuard.isSecure(http, settings);
  }

  /** The token for this browser's forms; in a template, {@code inject:browser.csrf}. */
  public String csrf() {
    return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, secret()).hmacHex("csrf");
  }

  public String secret() {
    if (secret != null) {
      return secret;
    }
    Cookie sent = http.request().getCookie(cookieName());
    return sent != null && sent.getValue().matches("[\\w-]{43}")
        ? sent.getValue()
        : keep(Secrets.token());
  }

  /** Sets the cookie. Lax, since the identity provider and links in mail lead here. */
  public String keep(String newSecret) {
    secret = newSecret;
    http.response()
        .addCookie(
            Cookie.cookie(cookieName(), newSecret)
                .setPath("/")
                .setHttpOnly(true)
                .setSecure(secure)
                .setSameSite(CookieSameSite.LAX));
    return newSecret;
  }

  public String address() {
    return http.request().remoteAddress().hostAddress();
  }

  public int idleMinutes() {
    return sessions.idleMinutes();
  }

  /** The login form's address, which leads back to this page if it can be asked for again. */
  public String loginPage() {
    String wanted = http.request().uri();
    return isGet() && !wanted.equals("/")
        ? "/login?next=" + URLEncoder.encode(wanted, StandardCharsets.UTF_8)
        : "/login";
  }

  /** A 303 to a page of this server. Anything else, such as another site, becomes the home page. */
  public static Response redirect(@Nullable String path) {
    return Response.status(303).header("Location", local(path)).build();
  }

  public static String local(@Nullable String path) {
    boolean local = path != null && path.length() < 2000 && path.matches("/(?!/)[!-\\[\\]-~]*");
    return path != null && local ? path : "/";
  }

  Optional<Actor> resume() {
    boolean polling = isGet() && (isHtmx() || http.request().getHeader("X-Polling") != null);
    return sessions.resume(secret(), address(), !polling);
  }

  boolean isHtmx() {
    return http.request().getHeader("HX-Request") != null;
  }

  private boolean isGet() {
    return http.request().method().name().equals("GET");
  }

  /** The prefix keeps neighbouring hosts from planting a cookie. */
  private String cookieName() {
    return secure ? "__Host-pemax" : "pemax";
  }
}

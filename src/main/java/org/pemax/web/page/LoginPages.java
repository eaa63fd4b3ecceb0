package org.pemax.web.page;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Caller;
import org.pemax.access.OidcLogins;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Sessions;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Secrets;
import org.pemax.web.guard.Browser;
import org.pemax.web.guard.Page;

/** Logging in and out. */
@Page
@Path("/")
public class LoginPages {
  private final Caller caller;
  private final Browser browser;
  private final Sessions sessions;
  private final OidcLogins oidc;
  private final Template login;

  LoginPages(
      Caller caller,
      Browser browser,
      Sessions sessions,
      OidcLogins oidc,
      @Location("login.html") Template login) {
    this.caller = caller;
    this.browser = browser;
    this.sessions = sessions;
    this.oidc = oidc;
    this.login = login;
  }

  @GET
  @Path("login")
  @Requires(Permission.PUBLIC)
  public Response form(@RestQuery @Nullable String next) {
    return form(200, next, "");
  }

  @POST
  @Path("login")
  @Requires(Permission.PUBLIC)
  public Response logIn(
      @RestForm @DefaultValue("") String username,
      @RestForm @DefaultValue("") String password,
      @RestForm @Nullable String next) {
    try {
      return enter(sessions.logIn(username.strip(), password, browser.address()), next);
    } catch (RefusedException refused) {
      return form(refused.status(), next, refused.getMessage());
    }
  }

  @POST
  @Path("logout")
  @Requires(Permission.PUBLIC)
  public Response logOut() {
    return enter(Secrets.token(), "/login");
  }

  @GET
  @Path("login/oidc")
  @Requires(Permission.PUBLIC)
  public Response toProvider(@RestQuery @Nullable String next) {
    return Response.seeOther(oidc.start(browser.secret(), Browser.local(next), false)).build();
  }

  @GET
  @Path("login/oidc/fresh")
  @Requires(Permission.MANAGE_OWN_ACCOUNT)
  public Response toProviderAfresh(@RestQuery @Nullable String next) {
    return Response.seeOther(oidc.start(browser.secret(), Browser.local(next), true)).build();
  }

  @GET
  @Path("login/oidc/callback")
  @Requires(Permission.PUBLIC)
  public Response fromProvider(
      @RestQuery @DefaultValue("") String state, @RestQuery @Nullable String code) {
    OidcLogins.Finished done = oidc.finish(browser.secret(), state, code, browser.address());
    return done.session()
        .map(secret -> enter(secret, done.destination()))
        .orElseGet(() -> Browser.redirect(done.destination()));
  }

  /** Ends the session that the browser had, and gives it a new secret. */
  private Response enter(String secret, @Nullable String next) {
    caller.known().ifPresent(sessions::logOut);
    browser.keep(secret);
    return Browser.redirect(next);
  }

  private Response form(int status, @Nullable String next, String error) {
    String page =
        login
            .data("next", Browser.local(next))
            .data("nextInQuery", URLEncoder.encode(Browser.local(next), StandardCharsets.UTF_8))
            .data("error", error)
            .data("oidc", oidc.available())
            .render();
    return Response.status(status).type("text/html;charset=UTF-8").entity(page).build();
  }
}

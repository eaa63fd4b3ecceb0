package org.pemax.web.page;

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
  private final Views views;

  LoginPages(Caller caller, Browser browser, Sessions sessions, OidcLogins oidc, Views views) {
    this.caller = caller;
    this.browser = browser;
    this.sessions = sessions;
    this.oidc = oidc;
    this.views = views;
  }

  @GET
  @Path("login")
  @Requires(Permission.PUBLIC)
  public Response form(@RestQuery @Nullable String next) {
    return page(next).ok();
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
      return page(next)
          .filled(Form.EMPTY.with("username", username))
          .refused(refused.status(), refused.getMessage());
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

  private View page(@Nullable String next) {
    return views
        .page("login")
        .with("next", Browser.local(next))
        .with("nextInQuery", URLEncoder.encode(Browser.local(next), StandardCharsets.UTF_8))
        .with("oidc", oidc.available());
  }
}

package org.pemax.web.guard;

import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Secrets;

/** Refuses a post that did not come from one of this server's own pages. */
class CsrfGuard {
  private final Browser browser;
  private final CurrentRoute route;

  CsrfGuard(Browser browser, CurrentRoute route) {
    this.browser = browser;
    this.route = route;
  }

  @Page
  @WithFormRead
  @ServerRequestFilter
  void guard(ResteasyReactiveContainerRequestContext request) {
    if (route.changing()
        && !(tokenOf(request) instanceof String token && Secrets.same(token, browser.csrf()))) {
      throw RefusedException.forbidden(
          "This form is out of date or came from another site. Reload the page and try again.");
    }
  }

  private static Object tokenOf(ResteasyReactiveContainerRequestContext request) {
    String header = request.getHeaderString("X-CSRF-Token");
    return header != null
        ? header
        : ((ResteasyReactiveRequestContext) request.getServerRequestContext())
            .getFormParameter("csrf", true, false);
  }
}

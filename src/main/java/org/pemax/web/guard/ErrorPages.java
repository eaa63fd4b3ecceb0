package org.pemax.web.guard;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;

/** Gives a problem the form that its reader needs: a document, a page, or the way to the login. */
@RequestScoped
class ErrorPages {
  private final RoutingContext http;
  private final Browser browser;
  private final Template page;

  ErrorPages(RoutingContext http, Browser browser, @Location("error.html") Template page) {
    this.http = http;
    this.browser = browser;
    this.page = page;
  }

  Response present(Problem problem) {
    if (HttpGuard.isApi(http.normalizedPath())) {
      return problem.response().build();
    }
    if (problem.status() == 401) {
      return toLogin();
    }
    if (!browser.isHtmx()
        && !String.valueOf(http.request().getHeader("Accept")).contains("text/html")) {
      return problem.response().build();
    }
    SecurityHeaders.allowPage(http);
    return Response.status(problem.status())
        .type("text/html;charset=UTF-8")
        .entity(page.data("problem", problem).render())
        .build();
  }

  private Response toLogin() {
    if (browser.isHtmx()) {
      return Response.status(401).header("HX-Redirect", "/login").build();
    }
    return Browser.redirect(browser.loginPage());
  }
}

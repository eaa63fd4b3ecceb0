package org.pemax.web.page;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pemax.access.Actor;
import org.pemax.access.Caller;

/** The top of every page. It asks the database nothing, since error pages have it too. */
@Named("navigation")
@RequestScoped
public class Navigation {
  private final Caller caller;
  private final RoutingContext http;

  Navigation(Caller caller, RoutingContext http) {
    this.caller = caller;
    this.http = http;
  }

  /** The reader's printed name; empty before a login. */
  public String reader() {
    return caller.known().map(Actor::name).orElse("");
  }

  public List<Link> links() {
    String path = http.normalizedPath();
    boolean admin = caller.actor().admin();
    List<Link> links = new ArrayList<>();
    links.add(
        new Link(
            admin ? "Trials" : "My trials", "/", path.equals("/") || path.startsWith("/trials/")));
    links.add(Link.to("Simulations", "/simulations", path));
    if (admin) {
      links.add(Link.to("Accounts", "/users", path));
      links.add(Link.to("Server log", ServerAuditPages.HOME, path));
    } else {
      links.add(Link.to("Decisions", "/decisions", path));
      links.add(Link.to("Audit logs", "/audit", path));
    }
    return links;
  }

  /** What was just done; empty if nothing. */
  public String notice() {
    String code = http.request().getParam("done");
    return Arrays.stream(Notice.values())
        .filter(notice -> notice.code().equals(code))
        .map(Notice::sentence)
        .findFirst()
        .orElse("");
  }
}

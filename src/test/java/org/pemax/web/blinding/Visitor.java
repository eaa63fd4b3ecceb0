package org.pemax.web.blinding;

import java.util.Map;
import org.pemax.testing.Client;
import org.pemax.testing.FormClient;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;

/** One caller, with credentials for the API and a session for the pages. */
record Visitor(Client api, Client pages) {
  static Visitor loggedIn(Server server, String username) {
    Client api = server.as(username);
    return new Visitor(api, withToken(FormClient.loggedIn(server, username)));
  }

  static Visitor anonymous(Server server) {
    return new Visitor(server.anonymous(), withToken(new FormClient(server)));
  }

  Reply visit(Route route, Map<String, String> parameters) {
    return route.send(route.api() ? api : pages, parameters);
  }

  /** With it, a post is judged by its sender's role and not as a forgery. */
  private static Client withToken(FormClient browser) {
    String csrf = browser.csrf();
    return browser.client().with("X-CSRF-Token", csrf);
  }
}

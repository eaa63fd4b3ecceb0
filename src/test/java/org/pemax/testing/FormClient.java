package org.pemax.testing;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Acts as a browser does: keeps the cookie and posts forms. It follows no redirect. */
public final class FormClient {
  private static final Pattern CSRF = Pattern.compile("name=\"csrf\" value=\"(\\w+)\"");

  private Client client;

  public FormClient(Server server) {
    client = server.anonymous().with("Accept", "text/html");
  }

  public static FormClient loggedIn(Server server, String username) {
    FormClient browser = new FormClient(server);
    browser.logIn(username, Server.PASSWORD).expect(303);
    return browser;
  }

  public Reply logIn(String username, String password) {
    return post("/login", Map.of("username", username, "password", password));
  }

  /** A client that sends the present cookie. */
  public Client client() {
    return client;
  }

  public Reply get(String path) {
    return keepCookie(client.get(path));
  }

  /** Adds the CSRF token, unless the fields have one. */
  public Reply post(String path, Map<String, String> fields) {
    Map<String, String> all = new HashMap<>(fields);
    all.computeIfAbsent("csrf", name -> csrf());
    String form =
        all.entrySet().stream()
            .map(it -> it.getKey() + "=" + URLEncoder.encode(it.getValue(), StandardCharsets.UTF_8))
            .collect(Collectors.joining("&"));
    return keepCookie(
        client.with("Content-Type", "application/x-www-form-urlencoded").post(path, form));
  }

  public String csrf() {
    Matcher field = CSRF.matcher(get("/login").ok().text());
    if (!field.find()) {
      throw new AssertionError("The login form has no CSRF token.");
    }
    return field.group(1);
  }

  /** Asks for a page that needs a login, and looks at whether it is sent to the login form. */
  public boolean isLoggedIn() {
    return !get("/login/oidc/fresh").header("Location").startsWith("/login");
  }

  private Reply keepCookie(Reply reply) {
    String cookie = reply.header("Set-Cookie");
    if (!cookie.isEmpty()) {
      client = client.with("Cookie", cookie.substring(0, cookie.indexOf(';')));
    }
    return reply;
  }
}

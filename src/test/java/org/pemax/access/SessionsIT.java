package org.pemax.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.testing.Server.PASSWORD;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Client;
import org.pemax.testing.FormClient;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

class SessionsIT {
  private static final String GUARDED = "/login/oidc/fresh";

  private final Server server = Server.shared();
  private final String username = server.newAccount();
  private final FormClient browser = new FormClient(server);

  @Test
  void aLoginReplacesTheCookieAndALogoutEndsIt() {
    assertThat(browser.get(GUARDED).expect(303).header("Location"))
        .isEqualTo("/login?next=%2Flogin%2Foidc%2Ffresh");
    Client before = browser.client();
    assertThat(browser.logIn(username, "wrong").expect(401).text()).contains("password is wrong");
    assertThat(browser.logIn(username, PASSWORD).expect(303).header("Set-Cookie"))
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Lax");
    assertThat(browser.isLoggedIn()).isTrue();
    before.get(GUARDED).expect(303);
    Client during = browser.client();
    browser.post("/logout", Map.of()).expect(303);
    during.get(GUARDED).expect(303);
    assertThat(StoredChain.of(server).actionsOf(username))
        .containsExactly("login.failed", "login.succeeded", "session.ended");
  }

  @Test
  void theApiTakesNoCookieAndAPageTakesNoBasic() {
    browser.logIn(username, PASSWORD);
    browser.client().with("Accept", "*/*").get("me").expect(401);
    server.as(username).get(GUARDED).expect(303);
  }

  @Test
  void anIdleSessionEndsThoughItsPagePolls() {
    browser.logIn(username, PASSWORD);
    age("active_at", "10 minutes");
    assertThat(browser.isLoggedIn()).isTrue();
    age("active_at", "10 minutes");
    Client polling = browser.client().with("HX-Request", "true");
    polling.get(GUARDED).expect(404);
    age("active_at", "10 minutes");
    assertThat(polling.get(GUARDED).expect(401).header("HX-Redirect")).isEqualTo("/login");
    assertThat(StoredChain.of(server).actionsOf(username)).endsWith("session.expired");
  }

  @Test
  void aBusySessionEndsAfterTwelveHours() {
    browser.logIn(username, PASSWORD);
    age("started_at", "12 hours");
    assertThat(browser.isLoggedIn()).isFalse();
  }

  @Test
  void aPostNeedsThisBrowsersToken() {
    String foreign = new FormClient(server).csrf();
    browser
        .post("/login", Map.of("username", username, "password", PASSWORD, "csrf", foreign))
        .expect(403);
    String beforeLogin = browser.csrf();
    browser.logIn(username, PASSWORD);
    for (String token : List.of("", foreign, beforeLogin)) {
      Reply refused = browser.post("/logout", Map.of("csrf", token)).expect(403);
      assertThat(refused.header("Content-Type")).startsWith("text/html");
      assertThat(refused.text()).contains("Reload the page");
    }
    browser.client().post("/logout").expect(403);
    assertThat(browser.isLoggedIn()).isTrue();
    assertThat(StoredChain.of(server).actionsOf(username)).endsWith("access.refused");
    browser.client().with("X-CSRF-Token", browser.csrf()).post("/logout").expect(303);
  }

  @Test
  void aLoginLeadsOnlyToThisServer() {
    Map<String, String> destinations =
        Map.of(
            "/trials/a?b=1", "/trials/a?b=1",
            "//elsewhere.invalid", "/",
            "/\\elsewhere.invalid", "/",
            "/\t/elsewhere.invalid", "/",
            "https://elsewhere.invalid", "/");
    destinations.forEach(
        (next, expected) -> {
          Map<String, String> form =
              Map.of("username", username, "password", PASSWORD, "next", next);
          assertThat(browser.post("/login", form).header("Location")).isEqualTo(expected);
        });
    assertThat(browser.get("/login?next=/%22%3E%3Cscript%3E").text()).doesNotContain("<script>");
  }

  private void age(String column, String interval) {
    server.sql(
        "update browser_session set "
            + column
            + " = "
            + column
            + " - ?::interval where username = ?",
        interval,
        username);
  }
}

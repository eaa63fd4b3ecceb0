package org.pemax.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;
import org.pemax.web.page.Chromium;
import org.pemax.web.page.Visit;

class OidcIT {
  private static final String LOGIN = "/login/oidc?next=/onward";
  private static final String FRESH = "/login/oidc/fresh?next=/onward";
  private static LoopbackProvider provider;
  private static Server server;

  private final FormClient browser = new FormClient(server);
  private final String username = server.newAccount();
  private final String subject = "subject of " + username;

  @BeforeAll
  static void start() throws Exception {
    provider = new LoopbackProvider();
    server = Server.shared().second(provider.variables());
  }

  @AfterAll
  static void stop() {
    server.close();
    provider.close();
  }

  @BeforeEach
  void link() {
    link(username, subject).ok();
  }

  @Test
  void aLinkedAccountLogsInThereAndNoLongerByPassword() {
    assertThat(browser.get("/login").text()).contains("/login/oidc");
    assertThat(browser.get(LOGIN).header("Location"))
        .startsWith(provider.issuer() + "/authorize")
        .contains("code_challenge_method=S256", "max_age=900");
    assertThat(visit(LOGIN, subject, provider::signed).expect(303).header("Location"))
        .isEqualTo("/onward");
    assertThat(browser.isLoggedIn()).isTrue();
    assertThat(StoredChain.of(server).last("login.succeeded").toString())
        .contains(username, "oidc");
    server.as(username).get("me").expect(401);
    link(server.newAccount(), subject).expect(409);
  }

  @Test
  void aFaultyIdTokenLogsNobodyIn() {
    List<Function<JWTClaimsSet.Builder, String>> faults =
        List.of(
            claims -> provider.signed(claims.claim("nonce", "another")),
            claims -> provider.signed(claims.audience("another")),
            claims -> provider.signed(claims.issuer(provider.issuer() + "/another")),
            claims -> provider.signed(claims.claim("exp", Instant.now().getEpochSecond() - 600)),
            claims -> LoopbackProvider.unsigned(claims),
            claims ->
                provider.signed(claims).replaceAll("[^.]*$", "")
                    + provider.signed(claims.jwtID("other")).replaceAll(".*\\.", ""));
    for (Function<JWTClaimsSet.Builder, String> fault : faults) {
      assertThat(visit(LOGIN, subject, fault).expect(403).text()).contains("not valid");
    }
    assertThat(visit(LOGIN, "stranger", provider::signed).expect(403).text()).contains("stranger");
    server.admin().patch("users/" + username, Map.of("active", false)).ok();
    visit(LOGIN, subject, provider::signed).expect(403);
    assertThat(browser.isLoggedIn()).isFalse();
  }

  @Test
  void anAnswerCountsOnceAndOnlyInTheBrowserThatAsked() {
    String back = provider.logIn(browser.get(LOGIN).header("Location"), subject, provider::signed);
    new FormClient(server).get(back).expect(403);
    var sameCookie = browser.client();
    browser.get(back).expect(303);
    assertThat(sameCookie.get(back).expect(403).text()).contains("Start again");
  }

  @Test
  void onlyAFreshLoginOfTheSamePersonConfirmsASignature() {
    link(server.newAccount(), "colleague").ok();
    visit(LOGIN, subject, provider::signed).expect(303);
    assertThat(browser.get(FRESH).header("Location")).contains("max_age=0", "prompt=login");
    long earlier = Instant.now().getEpochSecond() - 300;
    visit(FRESH, subject, claims -> provider.signed(claims.claim("auth_time", earlier)))
        .expect(403);
    visit(FRESH, subject, claims -> provider.signed(claims.claim("auth_time", null))).expect(403);
    visit(FRESH, "colleague", provider::signed).expect(403);
    assertThat(confirmed()).containsExactly("f");
    visit(FRESH, subject, provider::signed).expect(303);
    assertThat(confirmed()).containsExactly("t");
  }

  @Test
  void aFreshLoginIsGoodForOneSignature() {
    MonitoredTrial monitored = trialWithALook(Role.BOARD_MEMBER);
    visit(LOGIN, subject, provider::signed).expect(303);
    String form = "/" + monitored.trial().path("looks/1/sign/review");
    assertThat(browser.get(form).ok().text())
        .contains("/login/oidc/fresh")
        .doesNotContain("type=\"password\"");

    assertThat(browser.post(form, Map.of("comment", "Too soon")).expect(403).text())
        .contains("Too soon");
    visit(FRESH, subject, provider::signed).expect(303);
    browser.post(form, Map.of()).expect(303);
    browser.post(form, Map.of()).expect(403);
    assertThat(monitored.looks().at("/looks/0/signatures").findValuesAsText("method"))
        .containsExactly("oidc");
  }

  @Test
  void aChairSignsInABrowserAndKeepsTheRationaleThroughTheLogin() {
    try (Chromium chromium = Chromium.startOrSkip();
        Visit visit = new Visit(chromium, server, List.of(provider.issuer()))) {
      MonitoredTrial monitored = trialWithALook(Role.CHAIR);
      provider.admit(subject, server.url());
      visit.open("/" + monitored.trial().path("looks/1")).follow("Log in with your organisation");
      visit.follow("Sign the decision").tick("Modify").fill("Rationale", "Written beforehand");
      visit.follow("Confirm who you are").sees("Not signed yet");
      assertThat((String) visit.page().evaluate("JSON.stringify(sessionStorage)"))
          .doesNotContain("beforehand");
      visit.press("Sign").sees("Your signature is on record");
      assertThat(monitored.looks().at("/looks/0/decision").toString())
          .contains("modify", "Written beforehand", "oidc", username);
    }
  }

  @Test
  void linkingSuspendsAnUnblindedRoleAsAResetDoes() {
    TestTrial trial = server.newEmptyTrial();
    server.admin().put(trial.path("members/" + username), Map.of("role", Role.CHAIR)).ok();
    trial.statistician();
    server.admin().put(trial.path("members/statistician"), Map.of("role", Role.STATISTICIAN)).ok();
    new MonitoredTrial(trial).lock(MonitoredTrial.drsProtocol());
    link(username, "the admin's own subject").ok();
    assertThat(server.admin().get(trial.path("members")).text()).contains("suspended");
    assertThat(server.admin().get(trial.path("approvals")).text()).contains("oidc-link");
  }

  private MonitoredTrial trialWithALook(Role role) {
    TestTrial trial = Server.shared().newTrial();
    server.admin().put(trial.path("members/" + username), Map.of("role", role)).ok();
    MonitoredTrial monitored = new MonitoredTrial(trial);
    monitored.lock(Map.of());
    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1982-01-01").ok();
    monitored.runLook().ok();
    return monitored;
  }

  private Reply visit(String start, String as, Function<JWTClaimsSet.Builder, String> seal) {
    return browser.get(provider.logIn(browser.get(start).expect(303).header("Location"), as, seal));
  }

  private static Reply link(String account, String to) {
    return server.admin().put("users/" + account + "/oidc", Map.of("oidcSubject", to));
  }

  private List<String> confirmed() {
    return server.sql(
        "select confirmed_at is not null from browser_session where username = ?", username);
  }
}

package org.pemax.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.web.page.ProtocolFormTest.EVERY_METHOD;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.input.Figures;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

/** Each role's way through the pages, in a real browser at a tablet's width. */
class BrowserIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> Ζωή & Юлия";

  private static Chromium chromium;
  private static Server server;

  @BeforeAll
  static void start() {
    chromium = Chromium.startOrSkip();
    server = Server.shared();
  }

  @AfterAll
  static void stop() {
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void theStatisticianGoesFromProtocolToLook() throws IOException {
    TestTrial trial = server.newTrial();
    try (Visit visit = as("statistician")) {
      visit.open("/trials/" + trial.id()).sees("No look has run yet").follow("Write the protocol");
      visit.sees("Type I error").press("Add a look").choose("When a look is due", "manual");
      visit.fill("Look 1 events", "50").fill("Look 4 events", "100");
      // O'Brien-Fleming at half the information: 4 Q(2.2414 / sqrt 0.5) = 0.00305.
      visit
          .sees("0.00305")
          .fill("Overall alpha", "5")
          .press("Save the draft")
          .sees("That did not work");
      assertThat(visit.field("Look 4 events").inputValue()).isEqualTo("100");
      visit.unfold("Supportive analyses").press("Add an analysis");
      visit.page().getByLabel("Method").last().selectOption("hazard-ratio");
      visit.fill("Overall alpha", "0.05").press("Save the draft").sees("The draft was saved");
      assertThat(visit.text()).containsIgnoringCase("hazard ratio");
      visit.follow("Review and lock").sees("What the lock does").tick("I have checked");
      visit.press("Lock the protocol").sees("monitoring has begun").follow("Upload data");

      visit
          .sees("Data file")
          .attach("Data file", "pair,arm,time,event\n1,control,soon,0\n".getBytes(UTF_8));
      visit.fill("Complete through", "1976-01-01").press("Preview").sees("Nothing was stored");
      assertThat(visit.page().locator("#outcome tbody tr").innerText())
          .startsWith("2")
          .contains("time", "soon");
      assertThat(visit.page().evaluate("document.activeElement.id")).isEqualTo("outcome");
      visit.attach("Data file", Files.readAllBytes(Fixtures.data("drs.csv")));
      visit.press("Preview").sees("Read 394 rows");
      assertThat(new MonitoredTrial(trial).status().get("dataVersion").asInt()).isZero();
      visit.press("Store as a new version").sees("394 added");

      visit.follow("Overview").press("Run look 1").sees("The statistics at this look");
      JsonNode look = trial.statistician().get(trial.path("looks/1")).ok().json();
      assertThat(visit.page().locator("h1").innerText())
          .startsWith("Look 1 of 2: the boundary was")
          .contains(
              Figures.fixed(look.get("combined").asDouble(), 2)
                  + " against "
                  + Figures.fixed(look.get("boundary").asDouble(), 2));
      assertThat(Files.readAllLines(visit.download(() -> visit.follow("Data at the cut-off"))))
          .hasSize(look.get("members").asInt() + 1);
    }
  }

  @Test
  void theFormLosesNoSettingInABrowser() {
    Protocol longest =
        Protocol.defaults()
            .with("looks", IntStream.rangeClosed(1, 50).mapToObj(n -> Map.of("events", n)).toList())
            .with(
                "supportive",
                Stream.of(EVERY_METHOD, EVERY_METHOD).flatMap(List::stream).limit(20).toList());
    TestTrial trial = server.newTrial();
    try (Visit visit = as("statistician")) {
      for (Protocol protocol : List.of(Protocol.parse(ProtocolFormTest.AWKWARD), longest)) {
        JsonNode saved = trial.statistician().put(trial.path("protocol"), protocol).ok().json();
        visit.open("/trials/" + trial.id() + "/protocol/edit");
        visit.press("Save the draft").sees("The draft was saved");
        assertThat(trial.statistician().get(trial.path("protocol")).json()).isEqualTo(saved);
      }
    }
  }

  @Test
  void typingKeepsASessionAndWarnsOfOneThatHasEnded() {
    String name = server.newAccount();
    String pause =
        "update browser_session set active_at = active_at - cast(? as interval) where username = ? returning hash";
    try (Visit visit = as(name)) {
      visit.open("/account");
      // Two pauses of 10 minutes pass the limit of 15 only if the typing between them is ignored.
      List<String> pauses = List.of("10 minutes", "10 minutes", "20 minutes");
      List<Integer> answers = new ArrayList<>();
      for (int i = 0; i < pauses.size(); i++) {
        server.sql(pause, pauses.get(i), name);
        visit.page().clock().setFixedTime(Instant.now().plusSeconds(600L * (i + 1)).toEpochMilli());
        answers.add(
            visit
                .page()
                .waitForResponse("**/account", () -> visit.fill("New password", "typed"))
                .status());
      }
      assertThat(answers).containsExactly(200, 200, 303);
      visit.sees("You were logged out after a pause");
    }
  }

  @Test
  void anIdlePageLeavesForTheLoginAndKeepsOnlyWhatWasTyped() {
    String look = "/" + MonitoredTrial.drs(server, 1).path("looks/1");
    try (Visit visit = as("chair")) {
      visit.page().clock().install();
      visit.open(look).sees("Look 1 of 5: the boundary was");

      // As if another tab had been in use, the session is still young.
      Response asked = visit.page().waitForResponse("**/account", () -> leaveAlone(visit));
      assertThat(asked.status()).isEqualTo(200);
      visit.sees("Look 1 of 5: the boundary was");
      age(visit, 10);
      visit.page().waitForResponse("**/account", () -> leaveAlone(visit));
      age(visit, 10);
      leaveAlone(visit);

      visit.sees("Username").fill("Username", "chair").fill("Password", Server.PASSWORD);
      visit.press("Log in").follow("Sign the decision").sees("the boundary was");
      visit.fill("Rationale", "Half written");
      age(visit, 20);
      leaveAlone(visit);
      visit.page().locator("#logged-out").waitFor();
      assertThat(visit.text()).doesNotContain("the boundary was");
      assertThat(visit.field("Rationale").inputValue()).isEqualTo("Half written");
    }
  }

  @Test
  void theChairSignsADecision() {
    MonitoredTrial trial = MonitoredTrial.drs(server, 2);
    String home = "/trials/" + trial.trial().id();
    try (Visit visit = as("chair")) {
      visit.sees("Needs your signature").page().locator("a[href='" + home + "/looks/2']").click();
      visit.sees("Look 2 of 5: the boundary was crossed in favour of treatment");
      assertThat(visit.page().locator("figure svg.plot").count()).isGreaterThanOrEqualTo(5);
      visit.follow("Sign the decision").tick("Stop").fill("Rationale", MARKUP);
      visit.fill("Your password", "not the password").press("Sign").sees("That did not work");
      assertThat(visit.field("Rationale").inputValue()).isEqualTo(MARKUP);
      assertThat(visit.page().content()).doesNotContain("not the password");
      visit
          .fill("Your password", Server.PASSWORD)
          .press("Sign")
          .sees("Your signature is on record");
      assertThat(visit.text()).contains("decision to stop", MARKUP);
      visit
          .follow("read Closed report")
          .sees("For the monitoring board and its statisticians only");
    }
    assertThat(trial.status().get("state").asText()).isEqualTo("stopped");
    assertThat(FormClient.loggedIn(server, "statistician").get(home).ok().text())
        .contains("no further look runs")
        .doesNotContain("Review the draft");
  }

  @Test
  void aBoardMemberSignsAReviewByKeyboardAlone() {
    MonitoredTrial trial = MonitoredTrial.drs(server, 1);
    try (Visit visit = as("board-member")) {
      Keyboard keys = visit.open("/trials/" + trial.trial().id()).page().keyboard();
      visit.tabTo("Skip to the content").tabTo("Read this look");
      keys.press("Enter");
      visit.sees("Reports and data").tabTo("Sign your review");
      keys.press("Enter");
      visit.sees("By signing as").tabTo("Your password");
      keys.type(Server.PASSWORD + "\n");
      visit.sees("Your signature is on record");
    }
    assertThat(trial.looks().at("/looks/0/signatures").findValuesAsText("signer"))
        .containsExactly("board-member");
  }

  @Test
  void theSponsorSeesNothingByArm() {
    MonitoredTrial trial = MonitoredTrial.drs(server, 2);
    trial.decide(2, "modify", "A closed rationale").ok();
    String value = Figures.fixed(trial.looks().at("/looks/1/combined").asDouble(), 2);
    String home = "/trials/" + trial.trial().id();
    try (Visit visit = as("sponsor")) {
      for (String path :
          List.of(
              "",
              "/looks/2",
              "/looks/2/reports/open.html",
              "/data",
              "/members",
              "/protocol/changes")) {
        assertThat(visit.open(home + path).page().locator("body").textContent())
            .as(path)
            .doesNotContain(value, "crossed", "favour", "treatment", "CLOSED", "closed rationale");
      }
      visit.open(home + "/looks/2").sees("Look 2 of 5: the board's recommendation is to modify");
      for (String path :
          List.of(
              "/looks/2/reports/closed.html",
              "/looks/2/reports/coded.pdf",
              "/looks/2/snapshot",
              "/looks/2/sign/review",
              "/data/versions/1",
              "/data/history")) {
        assertThat(visit.page().navigate(home + path).status()).as(path).isEqualTo(403);
      }
    }
  }

  @Test
  void theAdminSetsUpAnAccountAndATrial() {
    String name = "new-" + server.newAccount();
    try (Visit visit = new Visit(chromium, server, "admin", Server.PASSWORD)) {
      visit.follow("Accounts").fill("Username", name).fill("Printed name", MARKUP);
      visit
          .fill("Password", Server.PASSWORD)
          .press("Create the account")
          .sees("The account was created");
      visit.follow("Trials").fill("Id", name).fill("Title", MARKUP).press("Create the trial");
      visit.sees("Nobody has a role yet").choose("Account", name).choose("Role\\s", "data-manager");
      visit.press("Give the role").sees("The role is in force");
    }
    try (Visit visit = as(name)) {
      visit.sees(MARKUP).follow("Change your password").fill("Current password", Server.PASSWORD);
      visit
          .fill("New password", "chosen in private")
          .fill("The new one again", "chosen in private");
      visit.press("Change the password").sees("Your password was changed");
      visit
          .fill("What it is for", "nightly upload")
          .press("Create the token")
          .sees("Copy this token");
      Client program = server.anonymous().bearer(visit.page().locator("#token").innerText());
      program.get("trials/" + name).ok();
      visit.press("Revoke").sees("The token was revoked");
      program.get("trials/" + name).expect(401);
      visit.press("Log out").sees("Username");
    }
  }

  private static void leaveAlone(Visit visit) {
    visit.page().clock().fastForward("16:00");
  }

  /** Only this browser's session, since other tests share the account. */
  private static void age(Visit visit, int minutes) {
    server.sql(
        "update browser_session set active_at = active_at - make_interval(mins => ?) where hash = ?",
        minutes,
        DigestUtils.sha256Hex(visit.page().context().cookies().get(0).value));
  }

  private static Visit as(String username) {
    return new Visit(chromium, server, username, Server.PASSWORD);
  }
}

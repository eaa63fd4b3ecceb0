package org.pemax.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.cli.Cli;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;

/** The audit pages in Chromium. */
class AuditBrowserIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> is the rationale";

  private static Chromium chromium;
  private static Server server;
  private static MonitoredTrial monitored;

  @BeforeAll
  static void start() {
    chromium = Chromium.startOrSkip();
    server = Server.shared();
    monitored = MonitoredTrial.drs(server, 2);
    monitored.decide(2, "stop", MARKUP).ok();
  }

  @AfterAll
  static void stop() {
    if (chromium != null) {
      chromium.close();
    }
  }

  @Test
  void theAuditorGoesFromADecisionToAVerifiedBundle() throws IOException {
    String id = monitored.trial().id();
    try (Visit visit = as("auditor")) {
      visit
          .follow("Decisions")
          .sees("Signed decision")
          .choose("Trial", id)
          .choose("Boundary", "true");
      visit.press("Search").sees("Clear the filters");
      assertThat(rows(visit).allInnerTexts())
          .singleElement()
          .asString()
          .contains("look 2", "Crossed", "Stop", MARKUP);

      visit
          .follow("Audit logs")
          .sees("When and who")
          .choose("Trial", id)
          .choose("Action", "look.recorded");
      visit.press("Search").sees("Clear the filters");
      assertThat(rows(visit).count()).isEqualTo(2);
      assertThat(Files.readAllLines(visit.download(() -> visit.follow("Download all matches"))))
          .hasSize(3);

      visit
          .follow(id)
          .sees("Verify this trial")
          .sees(MARKUP)
          .fill("From", "yesterday")
          .press("Search");
      visit.sees("from cannot be").follow("Verify this trial").sees("On this server");
      visit.fill("An earlier checkpoint", "none").press("Verify now").sees("is not valid JSON");
      visit.fill("An earlier checkpoint", "").press("Verify now").sees("Verified: nothing differs");
      assertThat(rows(visit).allInnerTexts()).hasSize(2).allMatch(row -> row.contains("Identical"));

      Path checkpoint = visit.download(() -> visit.press("Download a checkpoint"));
      Path key = visit.download(() -> visit.follow("Download the public key"));
      Path bundle = visit.download(() -> visit.follow("Download the bundle"));
      Cli run =
          Cli.run("verify", bundle, "--public-key", key, "--checkpoint", checkpoint, "--json");
      assertThat(run.json().findValuesAsText("agreement"))
          .containsExactly("identical", "identical");
    }
  }

  @Test
  void theAdminSearchesAndVerifiesTheServersLog() {
    try (Visit visit = as("admin")) {
      visit
          .follow("Server log")
          .sees("When and who")
          .choose("Action", "trial.created")
          .press("Search");
      assertThat(visit.sees("Clear the filters").text())
          .contains("Test trial")
          .doesNotContain("look.recorded");
      visit.follow("Verify this log").press("Verify now").sees("Verified: nothing differs");
    }
  }

  @Test
  void theSponsorFindsNothing() {
    try (Visit visit = as("sponsor")) {
      visit.follow("Decisions").sees("You may see no trial's results");
      visit.follow("Audit logs").sees("You may read no audit log");
      visit.open("/trials/" + monitored.trial().id());
      assertThat(visit.page().locator(".tabs").innerText()).doesNotContain("Audit");
    }
  }

  private static Locator rows(Visit visit) {
    return visit.page().locator("tbody tr");
  }

  private static Visit as(String username) {
    return new Visit(chromium, server, username, Server.PASSWORD);
  }
}

package org.pemax.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.planning.Simulating.PLAN;
import static org.pemax.planning.Simulating.SCENARIO;
import static org.pemax.testing.Simulations.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.input.Json;
import org.pemax.simulation.SimulationResult;
import org.pemax.testing.FormClient;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.Simulations;
import org.pemax.testing.TestTrial;
import org.pemax.web.page.Chromium;
import org.pemax.web.page.Visit;

class PlanningPagesIT {
  /** {@link Simulating#QUICK}, as typed. */
  private static final Map<String, String> TYPED =
      Map.of(
          "protocol.timeUnit",
          "months",
          "looks",
          "25, 50",
          "pairs",
          "40",
          "accrual.duration",
          "12",
          "hazards.control",
          "0.06",
          "hazards.treatment",
          ".03",
          "model",
          "moran",
          "strength",
          "0.25",
          "replicates",
          "200",
          "seed",
          "7");

  private final Server server = Server.shared();
  private final String username = server.newAccount();
  private final Simulating api = new Simulating(server.as(username));
  private final FormClient browser = FormClient.loggedIn(server, username);

  @Test
  void theFormRunsWhatTheApiWouldAndDrawsTheCurve() {
    assertThat(browser.get("/simulations").ok().text()).contains("No simulations yet");
    assertThat(browser.get("/simulations/new").ok().text())
        .contains("value=\"100, 200, 300\"", "></textarea>");
    long id =
        started(
            browser.post(
                "/simulations",
                typed(Map.of("compare", "true", "curve.over", "pairs", "curve.values", "20 60"))));

    SimulationResult expected =
        Simulations.run(
            Simulations.with(Simulating.QUICK, "'curve': {'over': 'pairs', 'values': [20, 60]}"));
    assertThat(api.ended(id).get("result").toString()).isEqualTo(Json.write(expected));
    assertThat(browser.get("/simulations/" + id).ok().text())
        .contains(
            "<svg",
            "Moran, correlation 0.25",
            "PEMAX, unpaired",
            Simulations.cell(expected.methods().get(0).rejection()));
    assertThat(browser.get("/simulations/" + id + "/progress").header("HX-Refresh"))
        .isEqualTo("true");
    assertThat(browser.get("/simulations").text()).contains("40 pairs, 2 looks, 200 replicates");
  }

  @Test
  void aSizeIsShownAndItsFormCanBeUsedAgain() {
    String advanced = "{\"protocol\": {\"statistics\": [{\"type\": \"log-rank\"}]}}";
    long id =
        started(
            browser.post(
                "/simulations",
                typed(Map.of("goal", "size", "power", "0.8", "advanced", advanced))));

    int pairs = api.ended(id).at("/result/pairs").asInt();
    assertThat(browser.get("/simulations/" + id).text())
        .contains("A power of 0.8 needs " + pairs + " pairs");
    assertThat(browser.get("/simulations/" + id + "/copy").ok().text())
        .contains("value=\"25, 50\"", "value=\"0.8\"", "&quot;statistics&quot;")
        .doesNotContain("&quot;information&quot;", "&quot;covariance&quot;");
  }

  @Test
  void aRefusedFormKeepsWhatWasTyped() {
    assertThat(browser.post("/simulations", typed(Map.of("pairs", "<many>"))).expect(400).text())
        .contains("Pairs: ", "value=\"&lt;many&gt;\"", "value=\"25, 50\"");
    assertThat(browser.post("/simulations", typed(Map.of("advanced", "[1"))).expect(400).text())
        .contains("not valid JSON", ">[1</textarea>");
  }

  @Test
  void aRunningSimulationShowsItsProgressAndCanBeCancelled() {
    String page = "/simulations/" + api.start(Simulating.LONG);
    assertThat(browser.get(page).ok().text()).contains("hx-get=\"" + page + "/progress\"");
    assertThat(browser.get(page + "/progress").expect(200).text()).contains("<progress");
    browser.post(page + "/cancel", Map.of()).expect(303);
    assertThat(browser.get(page).text()).contains("was cancelled").doesNotContain("hx-get");
  }

  @Test
  void aCheckStartsFromTheDesignAndSaysWhenTheDraftHasChanged() {
    TestTrial trial = server.newTrial();
    ObjectNode protocol = json(PLAN + ", 'design': {" + SCENARIO + "}");
    trial.statistician().put(trial.path("protocol"), protocol).ok();
    String page = "/" + trial.path("protocol/checks");
    FormClient statistician = FormClient.loggedIn(server, "statistician");
    assertThat(statistician.get(page).ok().text()).contains("value=\"0.06\"");

    long id = started(statistician.post(page, Map.of("replicates", "200")));
    new Simulating(trial.statistician()).ended(id);
    assertThat(statistician.get("/simulations/" + id).ok().text())
        .contains("Type I error of PEMAX", "Power of PEMAX");

    assertThat(statistician.get("/" + trial.path("protocol/lock")).ok().text())
        .contains("200 simulated trials of 40 pairs");

    FormClient sponsor = FormClient.loggedIn(server, "sponsor");
    assertThat(sponsor.get(page).ok().text())
        .contains("the protocol’s design", "Type I error of PEMAX")
        .doesNotContain("since this check", "Run the check");
    trial.statistician().put(trial.path("protocol"), protocol.put("alpha", 0.01)).ok();
    assertThat(sponsor.get(page).text()).contains("has changed since this check");
  }

  @Test
  void inABrowserTheResultReplacesTheProgressByItself() {
    long ahead = api.start(Simulating.LONG);
    try (Chromium chromium = Chromium.startOrSkip();
        Visit visit = new Visit(chromium, server, List.of())) {
      visit.open("/").fill("Username", username).fill("Password", Server.PASSWORD).press("Log in");
      visit.follow("Simulations").follow("New simulation").sees("Monitoring plan");
      visit
          .fill("Simulated trials", "50")
          .fill("Points of the curve", "100, 200")
          .press("Simulate");
      visit.sees("Waiting for its turn");
      api.cancel(ahead).ok();
      visit.sees("Power by number of pairs");
    } finally {
      api.cancel(ahead);
    }
  }

  private static Map<String, String> typed(Map<String, String> changes) {
    Map<String, String> fields = new HashMap<>(TYPED);
    fields.putAll(changes);
    return fields;
  }

  private static long started(Reply reply) {
    return Long.parseLong(reply.expect(303).header("Location").replaceAll(".*/", ""));
  }
}

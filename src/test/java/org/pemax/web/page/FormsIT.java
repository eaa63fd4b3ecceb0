package org.pemax.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

/** What the forms do to a trial, with no browser and so with no script. */
class FormsIT {
  private final Server server = Server.shared();

  @Test
  void aLockTakesOnlyTheDraftThatWasRead() {
    TestTrial trial = server.newTrial();
    trial.statistician().put(trial.path("protocol"), Map.of("alpha", 0.01)).ok();
    trial.statistician().put(trial.path("protocol"), Map.of("alpha", 0.02)).ok();
    FormClient browser = as("statistician");
    String lock = page(trial, "protocol/lock");
    browser.post(lock, Map.of("version", "2")).expect(400);
    assertThat(browser.post(lock, Map.of("version", "1", "confirmed", "true")).expect(409).text())
        .contains("has changed since you read it");
    browser.post(lock, Map.of("version", "2", "confirmed", "true")).expect(303);
    assertThat(browser.get(page(trial, "protocol/edit")).ok().text())
        .contains("Reason for the amendment");
    Map<String, String> amended =
        Map.of("alpha", "0.03", "statistics.0.type", "log-rank", "reason", "A slip of the pen");
    browser.post(page(trial, "protocol/amendment"), amended).expect(303);
    assertThat(browser.get(page(trial, "protocol")).ok().text())
        .contains("0.03, two-sided", "A slip of the pen");
  }

  @Test
  void pastedJsonFillsTheFormAndSavesNothing() {
    TestTrial trial = server.newTrial();
    FormClient browser = as("statistician");
    String paste = page(trial, "protocol/paste");
    assertThat(browser.post(paste, Map.of("json", "{\"alpha\": 0.025}")).ok().text())
        .contains("name=\"alpha\" value=\"0.025\"");
    assertThat(browser.post(paste, Map.of("json", "{\"alpah\": 0.025}")).expect(400).text())
        .contains("unknown field", "0.025");
    trial.statistician().get(trial.path("protocol")).expect(404);
  }

  @Test
  void aMemberIsStoredOnlyAsPreviewed() {
    TestTrial trial = server.newTrial();
    trial
        .statistician()
        .put(trial.path("protocol"), Map.of("eventCodes", Map.of("event", 0, "censored", 1)))
        .ok();
    FormClient browser = as("data-manager");
    String form = page(trial, "data/member");
    Map<String, String> member =
        new HashMap<>(
            Map.of(
                "pair",
                "7",
                "arm",
                "control",
                "time",
                "30",
                "event",
                "event",
                "covariates",
                "age = 61"));
    member.put("confirm", seal(browser.post(form, member)));
    member.put("time", "31");
    Reply changed = browser.post(form, member);
    assertThat(changed.text()).contains("changed after the last preview");
    member.put("confirm", seal(changed));
    browser.post(form, member).expect(303);
    assertThat(trial.statistician().get(trial.path("data/history")).text().lines().skip(1))
        .singleElement()
        .asString()
        .contains("added,7,control,control,,31,1,", "61");

    Map<String, String> withdrawal =
        new HashMap<>(Map.of("pair", "7", "arm", "control", "withdrawn", "true"));
    withdrawal.put("confirm", seal(browser.post(form, withdrawal)));
    assertThat(browser.post(form, withdrawal).expect(400).text()).contains("needs a reason");
    withdrawal.put("reason", "Consent withdrawn");
    browser.post(form, withdrawal).expect(303);
    assertThat(new MonitoredTrial(trial).status().get("members").asInt()).isZero();
  }

  @Test
  void thePlanChangesByRequestAndByAnUnplannedLook() {
    MonitoredTrial monitored = MonitoredTrial.drs(server, 1);
    TestTrial trial = monitored.trial();
    String changes = page(trial, "protocol/changes");
    FormClient sponsor = as("sponsor");
    assertThat(sponsor.get(changes).ok().text())
        .contains(
            "name=\"looks.0.cutoff\" value=\""
                + MonitoredTrial.drsProtocol().looks().get(1).cutoff());
    sponsor
        .post(changes + "/request", Map.of("looks.0.cutoff", "1980-01-01", "reason", "Funding"))
        .expect(303);
    sponsor.post(changes + "/carry-out", Map.of("request", "1", "1.reason", "Mine")).expect(403);

    FormClient statistician = as("statistician");
    assertThat(statistician.get(changes).ok().text()).contains("Funding", "on 1980-01-01");
    statistician
        .post(changes + "/carry-out", Map.of("request", "1", "1.reason", "As asked"))
        .expect(303);
    assertThat(monitored.status().get("plannedLooks").asInt()).isEqualTo(2);
    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1975-01-01").ok();
    statistician
        .post(changes + "/unplanned-look", Map.of("reason", "A safety concern"))
        .expect(303);
    monitored.awaitLooks(2);
    assertThat(monitored.looks().at("/looks/1/unplanned").asBoolean()).isTrue();
  }

  @Test
  void everyPageWithAResultIsAnAuditedSight() {
    TestTrial trial = MonitoredTrial.drs(server, 1).trial();
    FormClient member = as("board-member");
    assertThat(member.get("/").ok().text())
        .contains(page(trial, "looks/1"))
        .doesNotContain("boundary");
    assertThat(sights(trial)).isZero();
    List<String> closed =
        List.of(
            "",
            "looks/1",
            "looks/1/sign/review",
            "looks/1/reports/coded.html",
            "looks/1/snapshot",
            "data/versions/1",
            "data/history?pair=");
    for (String path : closed) {
      member.get(page(trial, path)).ok();
      assertThat(sights(trial)).as(path).isEqualTo(closed.indexOf(path) + 1);
    }
    member
        .post(page(trial, "looks/1/sign/review"), Map.of("password", Server.PASSWORD))
        .expect(303);
    assertThat(member.get("/").text()).doesNotContain(page(trial, "looks/1"));
  }

  @Test
  void theChairSettlesAccessThatAnAdminGave() {
    TestTrial trial = MonitoredTrial.locked(server, Map.of()).trial();
    String newcomer = server.newAccount();
    FormClient admin = as("admin");
    String members = page(trial, "members");
    assertThat(
            admin.post(members, Map.of("username", newcomer, "role", "auditor")).header("Location"))
        .endsWith("role-pending");
    String request =
        trial.chair().get(trial.path("approvals")).json().at("/approvals/0/id").asText();
    Map<String, String> approval = Map.of("request", request, "answer", "approve");
    assertThat(admin.get(members).ok().text()).contains("It can be settled by chair");
    admin.post(members + "/settle", approval).expect(403);
    FormClient chair = as("chair");
    assertThat(chair.get(members).ok().text()).contains("An admin chose its present password");
    chair.post(members + "/settle", approval).expect(303);
    server.as(newcomer).get(trial.path("looks")).ok();

    admin.post(members + "/remove", Map.of("member", newcomer)).expect(303);
    server.as(newcomer).get(trial.path("looks")).expect(403);
    admin.post("/users/" + newcomer + "/name", Map.of("name", "Renamed")).expect(303);
    admin.post("/users/" + newcomer + "/login", Map.of("password", "another password")).expect(303);
    admin.post("/users/" + newcomer + "/active", Map.of()).expect(303);
    assertThat(admin.get("/users/" + newcomer).ok().text())
        .contains("Renamed", "Login reset", "Deactivated");
  }

  private int sights(TestTrial trial) {
    return server
        .sql(
            "select sequence from audit_entry where chain = ? and actor = 'board-member'",
            "trial/" + trial.id())
        .size();
  }

  private static String seal(Reply preview) {
    Matcher seal =
        Pattern.compile("name=\"confirm\" value=\"([^\"]+)\"").matcher(preview.ok().text());
    assertThat(seal.find()).isTrue();
    return seal.group(1);
  }

  private FormClient as(String username) {
    return FormClient.loggedIn(server, username);
  }

  private static String page(TestTrial trial, String rest) {
    return "/" + trial.path(rest);
  }
}

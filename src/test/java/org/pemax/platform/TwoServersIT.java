package org.pemax.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.testing.Server.PASSWORD;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/** A server with the embedded database, and a strictly set up one that uses it from outside. */
class TwoServersIT {
  private static Server first;
  private static Server second;

  @BeforeAll
  static void start() {
    first = Server.start(Map.of("PEMAX_ADMIN_PASSWORD", ""));
    chooseAdminsPassword();
    second =
        first.second(
            Map.of(
                "PEMAX_URL", "https://pemax.invalid",
                "PEMAX_CHECKPOINT_SECONDS", "1",
                "PEMAX_METRICS_TOKEN", "for the scraper",
                "PEMAX_TRUSTED_PROXIES", "127.0.0.1",
                "PEMAX_REQUIRE_PASSWORD_CHANGE", "true"));
  }

  @AfterAll
  static void stop() {
    second.close();
    first.close();
  }

  @Test
  void theyShareSessionsAndBehindTlsTheCookieIsSecure() {
    String cookie = FormClient.loggedIn(first, first.newAccount()).client().headers().get("Cookie");
    // 404, for want of a provider, shows that the login was accepted.
    second.anonymous().with("Cookie", "__Host-" + cookie).get("/login/oidc/fresh").expect(404);
    Reply form = second.anonymous().get("/login");
    assertThat(form.header("Set-Cookie")).startsWith("__Host-pemax=").contains("; Secure");
    assertThat(form.header("Strict-Transport-Security")).startsWith("max-age=");
  }

  @Test
  void theyShareTheThrottleAndBelieveOnlyATrustedProxy() {
    String username = first.newAccount();
    Client guesser = first.anonymous().basic(username, "a guess");
    for (int i = 0; i < 5; i++) {
      guesser.with("X-Forwarded-For", "192.0.2." + i).get("me").expect(401);
    }
    Client owner = first.as(username).at(second);
    owner.get("me").expect(429);
    owner.with("X-Forwarded-For", "192.0.2.9").get("me").ok();
  }

  @Test
  void checkpointsComeByThemselvesUnderTheSharedKey() {
    assertThat(second.admin().get("public-key").text())
        .isEqualTo(first.admin().get("public-key").text());
    StoredChain chain = StoredChain.of(first.newEmptyTrial());
    Await.until("the chain is signed", () -> !chain.checkpoints().isEmpty());
    assertThat(chain.verify().signedThrough()).isEqualTo(1);
  }

  @Test
  void theMetricsTokenOpensMetricsAlone() {
    Client scraper = second.anonymous().bearer("for the scraper");
    assertThat(scraper.get("/q/metrics").ok().text()).contains("jvm_");
    scraper.get("trials").expect(401);
    scraper.at(first).get("/q/metrics").expect(401);
  }

  @Test
  void aPasswordThatTheAdminChoseCanBeMadeUselessInTrials() {
    TestTrial trial = first.newEmptyTrial();
    String username = first.newAccount();
    first.admin().put(trial.path("members/" + username), Map.of("role", "chair")).ok();
    Client chair = first.as(username).at(second);
    assertThat(chair.get(trial.path("members")).expect(403).detail()).contains("Change it");
    chair.put("me/password", Map.of("currentPassword", PASSWORD, "password", "my very own")).ok();
    chair.basic(username, "my very own").get(trial.path("members")).ok();
  }

  @Test
  void aKilledDatabaseComesBackByItself() {
    TestTrial trial = first.newEmptyTrial();
    ProcessHandle killed = first.database().orElseThrow();
    first.killDatabase();
    Await.until(
        "it runs again", () -> first.database().filter(now -> !now.equals(killed)).isPresent());
    Await.until("it answers", () -> first.admin().get("trials").status() != 503);
    assertThat(first.admin().get("trials").ok().text()).contains(trial.id());
  }

  @Test
  void anOutageIs503AndTheOperatorCanRescueATrialAndTheAdmin() {
    TestTrial trial = MonitoredTrial.locked(first, MonitoredTrial.drsProtocol()).trial();
    String chair = first.newAccount();
    first.admin().delete(trial.path("members/chair")).ok();
    first.admin().delete(trial.path("members/statistician")).ok();
    Reply request = first.admin().put(trial.path("members/" + chair), Map.of("role", "chair"));
    first.kill();
    second.admin().get("trials").ok();
    first.restart("--reset-admin", "--approve", request.json().at("/approval/id").asText());
    first.admin().get("me").expect(401);
    chooseAdminsPassword();
    first.as(chair).get(trial.path("looks")).ok();
    assertThat(StoredChain.of(trial).actionsOf("operator")).contains("approval.given");

    first.stop();
    assertThat(first.database()).isEmpty();
    assertThat(second.admin().get("trials").expect(503).detail()).contains("database");
    second.anonymous().get("/q/health/ready").expect(503);
    second.anonymous().get("/q/health/live").ok();
    first.restart();
    second.admin().get("trials").ok();
    assertThat(StoredChain.of(first).verify().fault()).isNull();
  }

  private static void chooseAdminsPassword() {
    String shown = first.log().replaceAll("(?s).*shown only once: (\\S+).*", "$1");
    Map<String, String> change = Map.of("currentPassword", shown, "password", PASSWORD);
    first.anonymous().basic("admin", shown).put("me/password", change).ok();
  }
}

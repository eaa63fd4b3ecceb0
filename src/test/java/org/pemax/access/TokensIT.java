package org.pemax.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Client;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

class TokensIT {
  private final Server server = Server.shared();
  private final TestTrial trial = server.newEmptyTrial();
  private final String username = server.newAccount();
  private final Client owner = server.as(username);
  private JsonNode issued;
  private Client program;

  @BeforeEach
  void issue() {
    grant(trial, Role.CHAIR);
    issued = owner.post(trial.path("tokens"), Map.of("name", "nightly")).expect(201).json();
    program = server.anonymous().bearer(issued.get("token").asText());
    program.get(trial.path("members")).ok();
  }

  @Test
  void reachesOneTrialAndNothingThatNeedsThePerson() {
    TestTrial other = server.newEmptyTrial();
    grant(other, Role.CHAIR);
    assertThat(program.get(other.path("members")).expect(403).detail()).contains("another trial");
    assertThat(program.get("trials").ok().json().findValuesAsText("id"))
        .containsExactly(trial.id());
    program.post(trial.path("tokens"), Map.of("name", "more")).expect(403);
    program.post(trial.path("approvals/1"), Map.of("approve", true)).expect(403);
    program.put("me/password", Map.of()).expect(403);
    server.admin().post(trial.path("tokens"), Map.of("name", "admin's")).expect(403);
  }

  @Test
  void onlyItsOwnerRevokesItAndItsSecretIsKeptNowhere() {
    String path = "me/tokens/" + issued.get("id");
    server.admin().delete(path).expect(404);
    owner.delete(path).expect(204);
    assertThat(program.get("me").expect(401).detail()).contains("revoked");
    assertThat(StoredChain.of(trial).actions()).endsWith("token.created", "token.revoked");
    assertThat(StoredChain.of(server).actionsOf(username)).endsWith("login.failed");
    String kept = server.sql("select t::text from api_token t") + owner.get("me/tokens").text();
    assertThat(kept + StoredChain.of(trial).entries())
        .contains("nightly")
        .doesNotContain(issued.get("token").asText());
  }

  @Test
  void expires() {
    server.sql("update api_token set expires_at = now() where username = ?", username);
    program.get("me").expect(401);
    owner.post(trial.path("tokens"), Map.of("name", "n", "days", 0)).expect(400);
  }

  @Test
  void endsWithTheRole() {
    grant(trial, Role.CHAIR);
    program.get("me").ok();
    grant(trial, Role.STATISTICIAN);
    program.get("me").expect(401);
  }

  @Test
  void oneMadeWithTheFirstPasswordEndsWhenTheOwnerChoosesAnother() {
    owner
        .put("me/password", Map.of("currentPassword", Server.PASSWORD, "password", "my very own"))
        .ok();
    program.get("me").expect(401);
  }

  @Test
  void doesNotComeBackWithAReactivatedAccount() {
    server.admin().patch("users/" + username, Map.of("active", false)).ok();
    program.get("me").expect(401);
    server.admin().patch("users/" + username, Map.of("active", true)).ok();
    program.get("me").expect(401);
  }

  private void grant(TestTrial in, Role role) {
    server.admin().put(in.path("members/" + username), Map.of("role", role)).expect(200);
  }
}

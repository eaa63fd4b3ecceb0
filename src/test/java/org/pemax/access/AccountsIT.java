package org.pemax.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.testing.Server.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Client;
import org.pemax.testing.FormClient;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

class AccountsIT {
  private final Server server = Server.shared();
  private final Client admin = server.admin();
  private final StoredChain log = StoredChain.of(server);
  private final String username = server.newAccount();
  private final Client user = server.as(username);

  @Test
  void manyBasicRequestsAreOneLogin() {
    for (int i = 0; i < 5; i++) {
      assertThat(user.get("me").ok().json().get("username").asText()).isEqualTo(username);
    }
    assertThat(log.actionsOf(username)).containsExactly("login.succeeded");
    assertThat(log.last("login.succeeded").get("detail").toString())
        .isEqualTo("{\"address\":\"127.0.0.1\",\"method\":\"basic\"}");
  }

  @Test
  void noPasswordIsStoredShownOrLogged() {
    server.anonymous().basic("typed in the wrong field", "x").get("me").expect(401);
    String hash =
        server.sql("select password_hash from account where username = ?", username).get(0);
    assertThat(hash).startsWith("$2a$10$");
    assertThat(log.entries() + server.log() + admin.get("users").ok().text())
        .contains(username)
        .doesNotContain(PASSWORD, hash, "typed in the wrong field");
  }

  @Test
  void refusesBadAccounts() {
    assertThat(create(username.toUpperCase(Locale.ROOT), PASSWORD, 409)).contains("taken");
    assertThat(create("system", PASSWORD, 400)).contains("reserved");
    assertThat(create("a b", PASSWORD, 400)).contains("letters");
    assertThat(create("short", "1234567", 400)).contains("8 to 256");
    Map<String, String> linked = Map.of("username", "linked", "name", "L", "oidcSubject", "1");
    assertThat(admin.post("users", linked).expect(400).detail()).contains("PEMAX_OIDC_ISSUER");
  }

  @Test
  void aChangeOfPasswordNeedsTheOldOneAndEndsIt() {
    String longPassword = "é".repeat(80);
    FormClient browser = FormClient.loggedIn(server, username);
    user.put("me/password", Map.of("currentPassword", "wrong", "password", longPassword))
        .expect(403);
    user.put("me/password", Map.of("currentPassword", PASSWORD, "password", longPassword)).ok();
    user.get("me").expect(401);
    assertThat(browser.isLoggedIn()).isFalse();
    // bcrypt alone would ignore all after the 72nd byte.
    user.basic(username, "é".repeat(79) + "e").get("me").expect(401);
    user.basic(username, longPassword).get("me").ok();
    JsonNode entry = log.last("password.changed");
    assertThat(entry.at("/old/passwordSetByAdmin").asText()).isEqualTo("true");
    assertThat(entry.at("/new/passwordSetByAdmin").asText()).isEqualTo("false");
  }

  @Test
  void aDeactivatedAccountStaysButCannotLogIn() {
    FormClient browser = FormClient.loggedIn(server, username);
    user.get("me").ok();
    admin.patch("users/" + username, Map.of("active", false)).ok();
    user.get("me").expect(401);
    assertThat(log.last("account.deactivated").at("/old/active").asBoolean()).isTrue();
    assertThat(log.last("login.failed").get("reason").asText()).contains("deactivated");
    admin.delete("users/" + username).expect(405);
    admin.patch("users/" + username, Map.of("active", true, "name", "New name")).ok();
    assertThat(user.get("me").ok().json().get("name").asText()).isEqualTo("New name");
    assertThat(browser.isLoggedIn()).isFalse();
  }

  @Test
  void theLastAdminCannotBeDeactivated() {
    assertThat(admin.patch("users/admin", Map.of("active", false)).expect(409).detail())
        .contains("only active admin");
  }

  @Test
  void parallelGuessesStopAtFiveWhetherOrNotTheAccountExists() {
    user.get("me").ok();
    assertThat(guesses(username)).isEqualTo(guesses("no-" + username));
    assertThat(log.actionsOf(username))
        .endsWith("login.failed", "login.throttled")
        .filteredOn("login.failed"::equals)
        .hasSize(5);
    // Even the right password, which the server remembers, or guessing could go on.
    user.get("me").expect(429);
    new FormClient(server).logIn(username, PASSWORD).expect(429);
    server.sql("update login_failure set at = at - interval '16 minutes'");
    user.get("me").ok();
  }

  @Test
  void aSuccessForgivesSlipsButNotFiftyGuesses() {
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < 3; i++) {
        user.basic(username, "slip").get("me").expect(401);
      }
      user.get("me").ok();
    }
    server.sql(
        "insert into login_failure (subject, address, at)"
            + " select encode(sha256(?::bytea), 'hex'), 'host ' || n, now()"
            + " from generate_series(1, 44) n",
        username);
    user.get("me").expect(429);
    admin.put("users/" + username + "/password", Map.of("password", "a new password")).ok();
    user.basic(username, "a new password").get("me").ok();
  }

  private List<String> guesses(String name) {
    Client guesser = server.anonymous().basic(name, "a guess");
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                CompletableFuture.supplyAsync(
                    () -> guesser.get("me").text(), task -> new Thread(task).start()))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .sorted()
        .toList();
  }

  private String create(String name, String password, int status) {
    return admin
        .post("users", Map.of("username", name, "name", "N", "password", password))
        .expect(status)
        .detail();
  }
}

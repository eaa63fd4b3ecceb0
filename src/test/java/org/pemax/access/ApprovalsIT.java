package org.pemax.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.FormClient;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/** The ways in which an admin might try to reach a locked trial alone. */
class ApprovalsIT {
  private final Server server = Server.shared();
  private final Client admin = server.admin();
  private final TestTrial trial = server.newEmptyTrial();
  private final Client statistician = trial.statistician();
  private final String chair = server.newAccount();
  private final String other = server.newAccount();

  @BeforeEach
  void lock() {
    grant("statistician", Role.STATISTICIAN).expect(200);
    grant(chair, Role.CHAIR).expect(200);
    new MonitoredTrial(trial).lock(MonitoredTrial.drsProtocol());
  }

  @Test
  void anUnblindedRoleWaitsForTheChair() {
    JsonNode request = grant(other, Role.AUDITOR).expect(202).json().get("approval");
    assertThat(grant(other, Role.AUDITOR).json().get("approval")).isEqualTo(request);
    assertThat(unblinded(server.as(other)).expect(403).detail()).contains("waits for the approval");
    settle(admin, request, true).expect(403);
    settle(server.as(other), request, true).expect(403);
    assertThat(settle(statistician, request, true).expect(403).detail()).contains("has a chair");
    settle(server.as(chair), request, true).ok();
    unblinded(server.as(other)).ok();
    settle(server.as(chair), request, true).expect(404);
    StoredChain chain = StoredChain.of(trial);
    assertThat(chain.actionsOf(chair)).startsWith("approval.given", "role.granted");
    assertThat(chain.actionsOf("admin")).endsWith("approval.requested", "access.refused");
    assertThat(chain.last("approval.given").get("reason").asText()).isEqualTo("Spoke by phone");
    assertThat(StoredChain.of(server).last("approval.given").has("reason")).isFalse();
  }

  @Test
  void aChangeOfRoleWaitsTooAndTheOldRoleHoldsMeanwhile() {
    grant(other, Role.SPONSOR).expect(200);
    grant(other, Role.CHAIR).expect(202);
    settle(server.as(chair), requestFor(other), false).ok();
    assertThat(unblinded(server.as(other)).expect(403).detail()).contains("is sponsor");
    grant(other, Role.DATA_MANAGER).expect(200);
    JsonNode entry = StoredChain.of(trial).last("role.granted");
    assertThat(entry.at("/old/role").asText()).isEqualTo("sponsor");
    assertThat(entry.at("/new/role").asText()).isEqualTo("data-manager");
    grant("admin", Role.SPONSOR).expect(409);
  }

  @Test
  void removingTheChairLeavesTheStatisticianToApproveButNotThemselves() {
    admin.delete(trial.path("members/" + chair)).expect(204);
    grant(chair, Role.CHAIR).expect(202);
    unblinded(server.as(chair)).expect(403);
    grant("statistician", Role.CHAIR).expect(202);
    assertThat(settle(statistician, requestFor("statistician"), true).expect(403).detail())
        .contains("their own");
    settle(statistician, requestFor(chair), true).ok();
    unblinded(server.as(chair)).ok();
  }

  @Test
  void resettingTheChairsPasswordGivesNeitherSightNorApproval() {
    FormClient session = FormClient.loggedIn(server, chair);
    JsonNode token = server.as(chair).post(trial.path("tokens"), Map.of("name", "t")).ok().json();
    grant(other, Role.AUDITOR).expect(202);
    Client taken = reset(chair);
    unblinded(taken).expect(403);
    taken.post(trial.path("looks/1/decision"), Map.of("password", "the admin's")).expect(403);
    settle(taken, requestFor(other), true).expect(403);
    settle(taken, requestFor(chair), true).expect(403);
    admin.bearer(token.get("token").asText()).get("me").expect(401);
    assertThat(session.isLoggedIn()).isFalse();

    // Neither a password of its own nor a new grant lifts the suspension.
    taken
        .put("me/password", Map.of("currentPassword", "the admin's", "password", "yet another"))
        .ok();
    Client changed = taken.basic(chair, "yet another");
    grant(chair, Role.BOARD_MEMBER).expect(202);
    unblinded(changed).expect(403);
    assertThat(requestFor(chair).get("cause").asText()).isEqualTo("password-reset");
    assertThat(StoredChain.of(trial).actions()).contains("password.reset", "role.suspended");
    settle(statistician, requestFor(chair), true).ok();
    unblinded(changed).ok();
  }

  @Test
  void aResetVoidsTheRequestThatTheChairHasRead() {
    grant(other, Role.AUDITOR).expect(202);
    JsonNode read = requestFor(other);
    Client taken = reset(other);
    settle(server.as(chair), read, true).expect(404);
    unblinded(taken).expect(403);
    assertThat(requestFor(other).get("cause").asText()).isEqualTo("password-reset");
    admin.delete(trial.path("members/" + other)).ok();
    assertThat(grant(other, Role.AUDITOR).json().at("/approval/resetAt").isTextual()).isTrue();
  }

  @Test
  void aReactivatedAccountWaitsAndARejectionRemovesIt() {
    admin.patch("users/" + chair, Map.of("active", false)).ok();
    admin.patch("users/" + chair, Map.of("active", true)).ok();
    unblinded(server.as(chair)).expect(403);
    settle(statistician, requestFor(chair), false).ok();
    assertThat(admin.get(trial.path("members")).ok().json().findValuesAsText("username"))
        .containsExactly("statistician");
  }

  @Test
  void aDataManagerWaitsOnceThereAreRowsToCompareWith() {
    grant(other, Role.DATA_MANAGER).expect(200);
    Path rows = Fixtures.data("drs.csv");
    server.as(other).post(trial.path("data"), rows).ok();
    String late = server.newAccount();
    grant(late, Role.DATA_MANAGER).expect(202);

    String preview = trial.path("data?dryRun=true");
    server.as(late).post(preview, rows).expect(403);
    reset(other).post(preview, rows).expect(403);
    settle(server.as(chair), requestFor(late), true).ok();
    server.as(late).post(preview, rows).ok();
    assertThat(StoredChain.of(trial).actionsOf(late)).endsWith("data.compared");
  }

  @Test
  void theLockRecordsTheRolesThatNobodyApproved() {
    JsonNode members = StoredChain.of(trial).last("protocol.locked").at("/detail/members");
    assertThat(members.findValuesAsText("username")).containsExactly(chair, "statistician");
    assertThat(members.findValuesAsText("passwordSetByAdmin")).containsOnly("true");
  }

  @Test
  void aSponsorWhoWasUnblindedCannotAskForAnAmendment() {
    grant(chair, Role.SPONSOR).expect(200);
    assertThat(
            server.as(chair).post(trial.path("protocol/requests"), Map.of()).expect(403).detail())
        .contains("another sponsor");
  }

  @Test
  void aChairCannotApproveForAnotherTrial() {
    TestTrial own = server.newEmptyTrial();
    admin.put(own.path("members/" + other), Map.of("role", Role.CHAIR)).expect(200);
    grant(other, Role.AUDITOR).expect(202);
    String path = own.path("approvals/" + requestFor(other).get("id"));
    server.as(other).post(path, Map.of("approve", true)).expect(404);
    // In a trial that is not locked, a reset suspends nothing.
    reset(other).get(own.path("looks")).ok();
  }

  private Reply grant(String username, Role role) {
    return admin.put(trial.path("members/" + username), Map.of("role", role));
  }

  private Client reset(String username) {
    admin.put("users/" + username + "/password", Map.of("password", "the admin's")).ok();
    return admin.basic(username, "the admin's");
  }

  private Reply unblinded(Client client) {
    return client.get(trial.path("looks"));
  }

  private JsonNode requestFor(String username) {
    return admin
        .get(trial.path("approvals"))
        .ok()
        .json()
        .get("approvals")
        .valueStream()
        .filter(request -> request.get("username").asText().equals(username))
        .findFirst()
        .orElseThrow();
  }

  private Reply settle(Client client, JsonNode request, boolean approve) {
    return client.post(
        trial.path("approvals/" + request.get("id")),
        Map.of("approve", approve, "reason", "Spoke by phone"));
  }
}

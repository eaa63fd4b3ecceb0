package org.pemax.web.blinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClass;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pemax.access.Role;
import org.pemax.audit.Chains;
import org.pemax.input.Names;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;
import org.pemax.web.blinding.Rules.Rule;
import org.pemax.web.guard.Problem;

/** Tries every route that the server's classes declare as every kind of caller. */
class EveryRouteIT {
  /** Has the rights of {@code standing} in the rules. A token reaches only the API. */
  private record Caller(String username, String standing, Visitor visitor, boolean token) {}

  private final List<Route> routes = Route.all();
  private final Map<String, Rule> rules = Rules.all();
  private final Server server = Server.shared();
  private final Map<String, Caller> callers = new LinkedHashMap<>();

  @Test
  void everyRouteHasARuleAndEveryRuleARoute() {
    assertThat(routes.stream().map(Route::toString))
        .as("A new route needs a line in Rules")
        .containsExactlyInAnyOrderElementsOf(rules.keySet());
  }

  @Test
  void nothingButStaticFilesIsServedPastTheGuard() {
    assertThat(Route.SERVER.stream().filter(EveryRouteIT::usesTheRouter))
        .extracting(JavaClass::getSimpleName)
        .filteredOn(name -> !name.endsWith("IT"))
        .containsExactlyInAnyOrder("AssetRoutes", "HttpGuard");
  }

  @TestFactory
  Stream<DynamicTest> eachAdmitsWhomItsRuleNamesAndRecordsSightsAndRefusals() {
    MonitoredTrial monitored = MonitoredTrial.locked(server, Map.of());
    TestTrial trial = monitored.trial();
    Map<String, Object> amendment =
        Map.of("protocol", MonitoredTrial.drsProtocol(), "reason", "Planned");
    trial.statistician().post(trial.path("protocol/amendments"), amendment).ok();
    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
    monitored.awaitLooks(1);
    addMembers(trial);
    addOutsiders(trial);
    String spare = server.newAccount();
    return routes.stream()
        .filter(route -> rules.containsKey(route.toString()))
        .sorted(Comparator.comparing(route -> route.path().equals("/logout")))
        .map(route -> dynamicTest(route.toString(), () -> tryAsEveryone(route, trial, spare)));
  }

  private void addMembers(TestTrial trial) {
    Stream.concat(Stream.of(Role.values()).map(Names::of), Stream.of("admin"))
        .forEach(name -> callers.put(name, account(name, name)));
    callers.put("no login", new Caller("", "anonymous", Visitor.anonymous(server), false));
    callers.put("the chair's token", token(trial, "chair", "chair"));
    callers.put("the sponsor's token", token(trial, "sponsor", "sponsor"));
  }

  /** The statistician and the chair between them hold every unblinded right. */
  private void addOutsiders(TestTrial trial) {
    TestTrial other = server.newTrial();
    for (String role : List.of("statistician", "chair")) {
      String username = server.newAccount();
      server.admin().put(other.path("members/" + username), Map.of("role", role)).expect(200);
      callers.put("another trial's " + role, account(username, "outsider"));
    }
    callers.put("a member's token for another trial", token(other, "statistician", "outsider"));
    String waiting = server.newAccount();
    server.admin().put(trial.path("members/" + waiting), Map.of("role", "chair")).expect(202);
    callers.put("a chair who waits for approval", account(waiting, "outsider"));
  }

  private void tryAsEveryone(Route route, TestTrial trial, String spare) {
    // Look 1 has run, and no token has the number 0.
    Map<String, String> parameters =
        Map.of("id", trial.id(), "username", spare, "n", route.inTrial() ? "1" : "0");
    Rule rule = rules.get(route.toString());
    if (rule.admits("anonymous")) {
      assertThat(
              callers.values().stream()
                  .filter(caller -> route.api() || !caller.token())
                  .map(caller -> caller.visitor().visit(route, parameters).status())
                  // So many empty logins are throttled, whoever sends them.
                  .filter(status -> status != 429)
                  .distinct())
          .as("the statuses of a public route")
          .singleElement()
          .matches(status -> status < 500);
      return;
    }
    String chain = route.inTrial() ? Chains.ofTrial(trial.id()) : Chains.SERVER;
    String head = server.sql("select max(sequence) from audit_entry where chain = ?", chain).get(0);
    List<String> entries = new ArrayList<>();
    boolean closed = route.reads() && route.inTrial() && rule.closed();
    callers.forEach(
        (who, caller) -> {
          if (caller.token() && !route.api()) {
            return;
          }
          Reply reply = caller.visitor().visit(route, parameters);
          if (caller.standing().equals("anonymous")) {
            assertSentToLogIn(route, reply);
          } else if (rule.admits(caller.standing()) && (rule.takesTokens() || !caller.token())) {
            assertThat(reply.status()).as(who).isNotIn(401, 403, 405, 406, 415).isLessThan(500);
            assertThat(reply.header("Location")).as(who).doesNotStartWith("/login");
            if (closed && reply.status() == 200) {
              entries.add(caller.username() + " success");
            }
          } else {
            assertThat(reply.status()).as(who).isEqualTo(403);
            entries.add(caller.username() + " refused");
          }
          if (route.api() && reply.status() >= 400) {
            assertThat(reply.header("Content-Type")).as(who).startsWith(Problem.MEDIA_TYPE);
          }
        });
    if (!entries.isEmpty()) {
      String since =
          "select actor || ' ' || outcome from audit_entry"
              + " where chain = ? and sequence > ?::bigint order by sequence";
      assertThat(server.sql(since, chain, head))
          .as("an entry for each refusal, and for each sight of closed material")
          .containsSubsequence(entries);
    }
  }

  private static void assertSentToLogIn(Route route, Reply reply) {
    if (route.api()) {
      reply.expect(401);
    } else {
      assertThat(reply.expect(303).header("Location")).startsWith("/login");
    }
  }

  private Caller account(String username, String standing) {
    return new Caller(username, standing, Visitor.loggedIn(server, username), false);
  }

  private Caller token(TestTrial trial, String owner, String standing) {
    Reply issued = server.as(owner).post(trial.path("tokens"), Map.of("name", "routes")).ok();
    Client bearer = server.anonymous().bearer(issued.json().get("token").asText());
    return new Caller(owner, standing, new Visitor(bearer, bearer), true);
  }

  private static boolean usesTheRouter(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream()
        .map(dependency -> dependency.getTargetClass())
        .anyMatch(used -> used.isEquivalentTo(Router.class) || used.isEquivalentTo(Filters.class));
  }
}

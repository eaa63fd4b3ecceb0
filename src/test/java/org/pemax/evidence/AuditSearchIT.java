package org.pemax.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.audit.AuditEntry;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/** The expected entries are those read straight from the database, filtered here. */
class AuditSearchIT {
  private static final String FORMULA = "=HYPERLINK(\"x\"), then\nstop";

  private static Server server;
  private static TestTrial first;
  private static TestTrial second;
  private static Client auditor;

  @BeforeAll
  static void monitorTwoTrials() {
    server = Server.shared();
    String account = server.newAccount();
    auditor = server.as(account);
    first = monitored(account, "1975-07-01", 2);
    second = monitored(account, "1974-07-01", 1);
    MonitoredTrial monitored = new MonitoredTrial(first);
    monitored.decide(2, "continue", "Too early").ok();
    monitored.decide(2, "stop", FORMULA).ok();
    first.chair().get(first.path("looks/1")).ok();
    first.sponsor().get(first.path("looks/1")).expect(403);
  }

  private static TestTrial monitored(String account, String through, int looks) {
    MonitoredTrial monitored = new MonitoredTrial(server.newTrial());
    server.admin().put(monitored.path("members/" + account), Map.of("role", "auditor")).ok();
    monitored.lock(MonitoredTrial.drsProtocol());
    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=" + through).ok();
    monitored.awaitLooks(looks);
    return monitored.trial();
  }

  @Test
  void pagesGiveEachEntryOnceThoughEveryPageAddsOne() {
    List<JsonNode> before = stored(second);
    assertThat(all(second.path("audit?limit=1"), "entries")).isEqualTo(before);
    assertThat(stored(second)).hasSize(2 * before.size());
    assertThat(StoredChain.of(second).last("audit.viewed").get("actor").asText())
        .startsWith("account-");

    List<JsonNode> reversed = new ArrayList<>(stored(second));
    reversed.sort(Comparator.comparing(entry -> -entry.get("sequence").asLong()));
    assertThat(all(second.path("audit?limit=7&order=newest"), "entries")).isEqualTo(reversed);
  }

  @Test
  void filtersAgreeWithTheStoredChain() {
    String from = stored(first).get(3).get("at").asText();
    String to = stored(first).get(9).get("at").asText();
    Map<String, Predicate<JsonNode>> filters =
        Map.of(
            "look=2",
            entry -> entry.path("look").asInt() == 2,
            "actor=Chair",
            entry -> is(entry, "actor", "chair"),
            "action=look.recorded",
            entry -> is(entry, "action", "look.recorded"),
            "outcome=refused",
            entry -> is(entry, "outcome", "refused"),
            "look=1&actor=chair&action=look.viewed&outcome=success",
            entry -> is(entry, "action", "look.viewed"),
            "from=" + from + "&to=" + to,
            entry -> entry.get("sequence").asInt() >= 4 && entry.get("sequence").asInt() <= 10,
            "to=" + to.substring(0, 10) + "&action=trial.created",
            entry -> entry.get("sequence").asInt() == 1);
    filters.forEach(
        (query, wanted) -> {
          List<JsonNode> expected = stored(first).stream().filter(wanted).toList();
          assertThat(all(first.path("audit?limit=3&" + query), "entries"))
              .as(query)
              .isNotEmpty()
              .isEqualTo(expected);
        });
    for (String nothing : List.of("from=9999-01-01", "to=2001-01-01", "actor=x'%20or%20''='")) {
      assertThat(all(first.path("audit?" + nothing), "entries")).as(nothing).isEmpty();
    }
  }

  @Test
  void aSearchAcrossTrialsMergesByTimeAndKeepsToTheCallersTrials() {
    TestTrial other = server.newTrial();
    for (String order : List.of("oldest", "newest")) {
      Comparator<JsonNode> byTime = Comparator.comparing(entry -> entry.get("at").asText());
      List<JsonNode> expected =
          Stream.concat(stored(first).stream(), stored(second).stream())
              .sorted(order.equals("oldest") ? byTime : byTime.reversed())
              .toList();
      assertThat(all("audit?limit=9&order=" + order, "entries")).isEqualTo(expected);
    }
    assertThat(all("audit?action=look.recorded&trial=" + second.id(), "entries")).hasSize(1);
    auditor.get("audit?trial=" + other.id()).expect(403);
    for (Client blinded : List.of(first.sponsor(), first.dataManager(), server.admin())) {
      assertThat(blinded.get("audit").ok().json().get("entries")).isEmpty();
      assertThat(blinded.get("decisions").ok().json().get("decisions")).isEmpty();
      blinded.get(first.path("audit")).expect(403);
      blinded.get("decisions?trial=" + first.id()).expect(403);
    }
  }

  @Test
  void theServersLogIsForAdminsAlone() {
    JsonNode entries =
        server
            .admin()
            .get("server/audit?action=trial.created&order=newest")
            .ok()
            .json()
            .get("entries");
    assertThat(entries.findValuesAsText("id")).contains(first.id());
    assertThat(entries.findValuesAsText("chain")).containsOnly("server");
    auditor.get("server/audit").expect(403);
  }

  @Test
  void csvHoldsEveryMatchAndNoFormula() throws IOException {
    List<JsonNode> expected = stored(first);
    List<CSVRecord> rows = csv(auditor.get(first.path("audit?format=csv")));
    assertThat(rows.stream().map(row -> row.get("hash")))
        .containsExactlyElementsOf(
            expected.stream().map(entry -> entry.get("hash").asText()).toList());
    assertThat(rows.stream().map(row -> row.get("reason"))).contains("'" + FORMULA);
    assertThat(StoredChain.of(first).actions()).endsWith("audit.downloaded");

    Reply page = auditor.with("Accept", "text/csv").get(first.path("audit?limit=2"));
    assertThat(csv(page)).hasSize(2);
    assertThat(page.header("Link")).contains("after=").endsWith("rel=\"next\"");
  }

  @Test
  void decisionsShowEachLookWithWhatWasSigned() throws IOException {
    List<JsonNode> decisions = all("decisions?limit=1", "decisions");
    assertThat(decisions.stream().map(one -> one.get("trial").asText() + "/" + one.get("look")))
        .containsExactlyInAnyOrder(first.id() + "/1", first.id() + "/2", second.id() + "/1");
    assertThat(StoredChain.of(second).last("decisions.viewed").at("/detail/looks")).hasSize(1);

    List<JsonNode> crossed = all("decisions?crossed=true&recommendation=stop", "decisions");
    assertThat(crossed).hasSize(1);
    JsonNode look = new MonitoredTrial(first).looks().at("/looks/1");
    for (String field :
        "statistics combined boundary alphaSpent dataVersion protocolVersion hash decision"
            .split(" ", -1)) {
      assertThat(crossed.get(0).get(field)).as(field).isNotNull().isEqualTo(look.get(field));
    }
    assertThat(crossed.get(0).at("/supersededDecisions/0/rationale").asText())
        .isEqualTo("Too early");
    assertThat(all("decisions?recommendation=none", "decisions")).hasSize(2);
    assertThat(csv(auditor.get("decisions?format=csv&look=2")).get(0).get("decision.rationale"))
        .isEqualTo("'" + FORMULA);
  }

  @Test
  void badOptionsAreRefusedByName() {
    Map.of(
            "acter=chair",
            "Did you mean \"actor\"",
            "outcome=denied",
            "Known: success, refused, failed",
            "from=yesterday",
            "from cannot be \"yesterday\"",
            "from=2031-02-02&to=2031-02-01",
            "from must not be later than to",
            "limit=0",
            "limit must be from 1 to 1000",
            "look=two",
            "look must be a whole number",
            "after=17",
            "after is not a value that next gave",
            "format=xml",
            "Known: json, csv",
            "actor=" + URLEncoder.encode("a\0b", UTF_8),
            "actor must be one line")
        .forEach(
            (query, message) ->
                assertThat(auditor.get(first.path("audit?" + query)).expect(400).detail())
                    .contains(message));
  }

  private static boolean is(JsonNode entry, String field, String value) {
    return entry.get(field).asText().equals(value);
  }

  private static List<JsonNode> stored(TestTrial trial) {
    return StoredChain.of(trial).entries().stream().<JsonNode>map(AuditEntry::json).toList();
  }

  private static List<JsonNode> all(String address, String field) {
    List<JsonNode> rows = new ArrayList<>();
    for (String next = address; next != null; ) {
      JsonNode page = auditor.get(next).ok().json();
      page.get(field).forEach(rows::add);
      next = page.get("next").textValue();
    }
    return rows;
  }

  private static List<CSVRecord> csv(Reply reply) throws IOException {
    assertThat(reply.ok().header("Content-Type")).startsWith("text/csv");
    return CSVParser.parse(reply.text(), CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }
}

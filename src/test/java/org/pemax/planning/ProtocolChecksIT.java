package org.pemax.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pemax.planning.Simulating.PLAN;
import static org.pemax.planning.Simulating.QUICK;
import static org.pemax.planning.Simulating.SCENARIO;
import static org.pemax.testing.Simulations.json;
import static org.pemax.testing.Simulations.with;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.pemax.audit.Canonical;
import org.pemax.input.Json;
import org.pemax.testing.Server;
import org.pemax.testing.Simulations;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

class ProtocolChecksIT {
  private static final String RUN = "'replicates': 200, 'seed': 7";

  private final Server server = Server.shared();
  private final TestTrial trial = server.newTrial();
  private final Simulating statistician = new Simulating(trial.statistician());
  private final String path = trial.path("protocol/checks");

  @Test
  void aCheckIsKeptWithItsVersionAndInTheAuditLog() {
    ObjectNode protocol = json(PLAN + ", 'design': {" + SCENARIO + "}");
    String digest = save(protocol).get("digest").asText();
    JsonNode result = statistician.ended(statistician.start(path, json(RUN))).get("result");

    assertThat(result.get("power").toString()).isEqualTo(Json.write(Simulations.run(QUICK)));
    assertThat(result.get("typeOneError").toString())
        .isEqualTo(
            Json.write(
                Simulations.run(
                    with(QUICK, "'hazards': {'control': [0.06], 'treatment': [0.06]}"))));
    JsonNode kept = checks().get(0);
    assertThat(kept.get("result")).isEqualTo(result);
    assertThat(kept.get("protocolDigest").asText()).isEqualTo(digest);
    assertThat(kept.get("current").asBoolean()).isTrue();
    JsonNode entry = StoredChain.of(trial).last("protocol.checked").get("new");
    assertThat(Canonical.sha256(Canonical.json(entry.get("check"))))
        .isEqualTo(entry.get("digest").asText())
        .isEqualTo(kept.get("digest").asText());
    assertThatThrownBy(() -> server.sql("delete from protocol_check"))
        .hasMessageContaining("append-only");

    save(protocol.put("alpha", 0.01));
    assertThat(checks().get(0).get("current").asBoolean()).isFalse();
    assertThat(checks().get(0).get("protocolVersion").asInt()).isEqualTo(1);
  }

  @Test
  void onlyTheStatisticianChecksAndOnlyADraft() {
    trial.statistician().post(path, json("")).expect(409);
    save(json(PLAN));
    assertThat(trial.statistician().post(path, json(RUN)).expect(400).detail())
        .contains("has no design");
    trial.statistician().post(path, QUICK).expect(400);
    ObjectNode given = json(SCENARIO + ", " + RUN);
    trial.chair().post(path, given).expect(403);
    assertThat(
            trial.statistician().post(path, with(given, "'replicates': 199")).expect(400).detail())
        .contains("at least 200");

    statistician.ended(statistician.start(path, given));
    trial.statistician().post(trial.path("protocol/lock")).ok();

    assertThat(trial.statistician().post(path, given).expect(409).detail()).contains("locked");
    assertThat(checks()).hasSize(1);
    assertThat(checks().get(0).get("current").asBoolean()).isTrue();
    assertThat(checks().get(0).at("/scenario/pairs").asInt()).isEqualTo(40);
  }

  @Test
  void aCancelledCheckKeepsNothingAndAFormerMemberLosesSightOfIt() {
    save(json(PLAN));
    long id = statistician.start(path, json(SCENARIO + ", 'replicates': 10000000"));
    statistician.cancel(id).ok();
    assertThat(checks()).isEmpty();

    server.admin().delete(trial.path("members/statistician")).ok();
    trial.statistician().get("simulations/" + id).expect(404);
  }

  private JsonNode save(JsonNode protocol) {
    return trial.statistician().put(trial.path("protocol"), protocol).ok().json();
  }

  private JsonNode checks() {
    return trial.sponsor().get(path).ok().json().get("checks");
  }
}

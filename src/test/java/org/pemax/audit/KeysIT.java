package org.pemax.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.input.Field;
import org.pemax.testing.Server;
import org.pemax.testing.ServerProcess;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

class KeysIT {
  private final Server server = Server.shared();

  @Test
  void anAuditorGetsACheckpointThatThePublicKeyVerifies() {
    TestTrial trial = server.newTrial();
    Checkpoint held =
        Checkpoint.read(
            new Field(trial.auditor().post(trial.path("checkpoints")).ok().json(), "reply"));
    VerifyingKey key = VerifyingKey.parse(trial.auditor().get("public-key").ok().text(), "reply");
    assertThat(key.signed(held)).isTrue();
    assertThat(StoredChain.of(trial).entries())
        .last()
        .extracting(AuditEntry::hash)
        .isEqualTo(held.hash());
    // The length of a trial's chain shows how busy its board is.
    trial.sponsor().post(trial.path("checkpoints")).expect(403);
    server.admin().post(trial.path("checkpoints")).expect(403);
  }

  @Test
  void theCommandPrintsThePublicHalfAlone() {
    ServerProcess run =
        ServerProcess.launch(Map.of("PEMAX_HOME", server.home().toString()), List.of("public-key"));
    assertThat(run.status()).isZero();
    assertThat(run.output())
        .isEqualTo(server.admin().get("public-key").text())
        .doesNotContain("PRIVATE");
  }
}

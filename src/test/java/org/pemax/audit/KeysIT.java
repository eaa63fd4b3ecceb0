package org.pemax.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Await;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

class KeysIT {
  @Test
  void signs() {
    try (Server server = Server.start(Map.of("PEMAX_CHECKPOINT_SECONDS", "1"))) {
      StoredChain chain = StoredChain.of(server.newEmptyTrial());
      Await.until("signed", () -> !chain.checkpoints().isEmpty() || server.log().contains("Fault"));
      assertThat(chain.verify().signedThrough()).as(server.log()).isEqualTo(1);
    }
  }
}

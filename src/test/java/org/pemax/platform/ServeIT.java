package org.pemax.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

class ServeIT {
  private final Server server = Server.shared();

  @Test
  void servesATrialToItsMembers() {
    TestTrial trial = server.newTrial();
    assertThat(trial.sponsor().get("trials").ok().text()).contains(trial.id(), "\"draft\"");
    assertThat(trial.sponsor().post("trials", Map.of()).expect(403).detail()).contains("admin");
    assertThat(server.admin().post("trials", Map.of("idd", 1)).expect(400).detail()).contains("id");
    assertThat(server.anonymous().get("trials").expect(401).detail()).contains("Log in");
    assertThat(server.anonymous().get("nothing").expect(404).detail()).contains("nothing");
    assertThat(server.sql("select action from audit_entry where chain = 'server'"))
        .contains("access.refused", "request.refused", "account.created");
    server.anonymous().get("/q/health/ready").ok();
  }
}

package org.pemax.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Server;
import org.pemax.testing.ServerProcess;

class ServeIT {
  private final Server server = Server.shared();

  @Test
  void theEmbeddedDatabaseIsDurableLocalAndAsksForAPassword() {
    assertThat(
            server.sql(
                "select current_setting(name) from unnest(array['fsync', 'synchronous_commit',"
                    + " 'data_checksums', 'listen_addresses']) name"))
        .containsExactly("on", "on", "on", "127.0.0.1");
    String url = server.credentials().owner().url();
    assertThatThrownBy(() -> new DatabaseLogin(url, "postgres", "").connect().close())
        .hasMessageContaining("password");
    assertThat(
            server.sql(
                "select distinct usename from pg_stat_activity where application_name = 'pemax'"))
        .contains("pemax_server");
  }

  @Test
  void secretsOnDiskAreTheOwnersAlone() throws IOException {
    for (String file : List.of("database.properties", "keys/signing.pem")) {
      assertThat(Files.getPosixFilePermissions(server.home().resolve(file)))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }

  @Test
  void aStartThatCannotWorkSaysWhyInOneLine() {
    Path home = server.home();
    assertThat(refusal(home, Map.of())).contains("Another pemax is using");
    assertThat(refusal(home, Map.of("PEMAX_PORT", server.url().replaceAll(".*:", ""))))
        .contains("Cannot listen");
    Map<String, String> wrongPassword =
        Map.of(
            "PEMAX_DB_URL", server.credentials().server().url(),
            "PEMAX_DB_USER", "pemax_server",
            "PEMAX_DB_PASSWORD", "not this one");
    assertThat(refusal(home, wrongPassword)).contains("Cannot connect").doesNotContain("not this");
  }

  private static String refusal(Path home, Map<String, String> variables) {
    Map<String, String> all = new HashMap<>(variables);
    all.put("PEMAX_HOME", home.toString());
    all.putIfAbsent("PEMAX_PORT", Integer.toString(ServerProcess.freePort()));
    ServerProcess run = ServerProcess.launch(all, List.of("serve"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.output()).hasLineCount(1);
    return run.output();
  }
}

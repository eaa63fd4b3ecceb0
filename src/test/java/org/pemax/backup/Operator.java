package org.pemax.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pemax.platform.Settings;
import org.pemax.testing.ServerProcess;

/** Runs the packaged commands with one server's settings. */
record Operator(Path home, Map<String, String> database) {
  Settings settings() {
    return new Settings(variables());
  }

  /** Returns all that the command printed. */
  String run(int expectedStatus, String command, Path file) {
    ServerProcess run = ServerProcess.launch(variables(), List.of(command, file.toString()));
    assertThat(run.status()).as(run::output).isEqualTo(expectedStatus);
    return run.output();
  }

  private Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>(database);
    variables.put("PEMAX_HOME", home.toString());
    return variables;
  }
}

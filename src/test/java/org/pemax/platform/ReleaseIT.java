package org.pemax.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.input.Json;
import org.pemax.testing.Await;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.ServerProcess;

/** Unpacks the release archive and runs it through a link, far from the source tree. */
class ReleaseIT {
  private static final Path ARCHIVE = Path.of("target/pemax-1.0.0.tar.gz").toAbsolutePath();

  @TempDir static Path folder;
  private static Path release;

  @BeforeAll
  static void unpack() throws IOException {
    Path parent = Files.createDirectory(folder.resolve("with a space"));
    ServerProcess tar = run(Map.of(), "tar", "-xzf", ARCHIVE.toString(), "-C", parent.toString());
    assertThat(tar.status()).as(tar::output).isZero();
    release = parent.resolve("pemax-1.0.0");
    Files.createSymbolicLink(folder.resolve("pemax"), release.resolve("bin/pemax"));
  }

  @Test
  void itHoldsTheLauncherTheManualAndTheDeploymentFiles() {
    assertThat(release.resolve("bin/pemax")).hasSameBinaryContentAs(Path.of("deploy/pemax"));
    assertThat(release.resolve("README.md")).exists();
    assertThat(release.resolve("docs/operations.md")).exists();
    assertThat(release.resolve("examples/drs.csv")).exists();
    assertThat(release.resolve("deploy").toFile().list())
        .containsExactlyInAnyOrder(
            "Containerfile", "compose.yaml", "kubernetes.yaml", "pemax.service", "roles.sql");
  }

  @Test
  void itAnalysesAFileInTheCurrentFolder() throws IOException {
    Files.copy(Fixtures.data("drs.csv"), folder.resolve("drs.csv"));

    ServerProcess analysis = run(Map.of(), "./pemax", "analyze", "drs.csv", "--json");

    assertThat(analysis.status()).as(analysis::output).isZero();
    // The study has 197 patients, with two eyes each.
    assertThat(Json.parse(analysis.output(), "output").at("/looks/0/members").asInt())
        .isEqualTo(394);
  }

  @Test
  void itServesTheDemonstrationOverTlsAlone() throws Exception {
    LoopbackCertificate certificate = LoopbackCertificate.in(folder);
    int port = ServerProcess.freePort();
    Path home = ServerProcess.newHome();
    ServerProcess server = run(tls(home, port, "certificate.pem"), "./pemax", "serve", "--demo");
    try {
      Await.until(
          "it is ready",
          () -> !server.process().isAlive() || server.output().contains("demo-chair"));
      assertThat(server.output()).contains("pemax is ready at https://127.0.0.1:" + port);

      HttpResponse<String> page =
          HttpClient.newBuilder()
              .sslContext(certificate.trusted())
              .build()
              .send(
                  HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + port + "/login"))
                      .build(),
                  HttpResponse.BodyHandlers.ofString(UTF_8));
      assertThat(page.statusCode()).isEqualTo(200);
      assertThat(page.headers().firstValue("Set-Cookie").orElseThrow()).contains("; Secure");
      assertThatThrownBy(() -> new Client("http://127.0.0.1:" + port, Map.of()).get("/login"))
          .isInstanceOf(UncheckedIOException.class);

      ServerProcess wrong = run(tls(home, ServerProcess.freePort(), "key.pem"), "./pemax", "serve");
      assertThat(wrong.status()).isEqualTo(2);
      assertThat(wrong.output()).contains("must be a certificate").hasLineCount(1);
    } finally {
      server.process().destroy();
      server.status();
      PrivateFiles.deleteTree(home);
    }
  }

  private static Map<String, String> tls(Path home, int port, String certificate) {
    return Map.of(
        "PEMAX_HOME",
        home.toString(),
        "PEMAX_PORT",
        Integer.toString(port),
        "PEMAX_TLS_CERTIFICATE",
        certificate,
        "PEMAX_TLS_KEY",
        "key.pem");
  }

  private static ServerProcess run(Map<String, String> variables, String... command)
      throws IOException {
    Path log = Files.createTempFile(folder, "run-", ".log");
    ProcessBuilder builder = new ProcessBuilder(List.of(command)).directory(folder.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PEMAX_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx1g");
    builder.environment().putAll(variables);
    return new ServerProcess(
        builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }
}

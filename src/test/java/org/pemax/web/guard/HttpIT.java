package org.pemax.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pemax.testing.Client;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

class HttpIT {
  private final Server server = Server.shared();
  private final Client admin = server.admin();
  private final Client anonymous = server.anonymous();

  @Test
  void everyErrorIsAProblemDocument() {
    problem(anonymous.get("trials"), 401, "Log in");
    problem(anonymous.with("Authorization", "Basic ???").get("trials"), 401, "Log in");
    problem(anonymous.bearer("none").get("trials"), 401, "token");
    problem(server.as("sponsor").get("users"), 403, "admin");
    problem(admin.get("nothing"), 404, "nothing at this address");
    problem(admin.get("/nothing"), 404, "nothing at this address");
    problem(admin.get("trials/%00/members"), 404, "no trial");
    problem(admin.get("users/%00"), 404, "no account");
    problem(admin.delete("me/tokens/one"), 404, "nothing at this address");
    problem(admin.delete("trials"), 405, "method");
    problem(admin.with("Accept", "image/png").get("trials"), 406, "Accept");
    problem(admin.post("trials", " ".repeat(2 << 20)), 413, "1 MB");
    problem(admin.post("trials", new byte[] {1}), 415, "application/json");
    problem(admin.with("Content-Type", "no type").post("trials", "{}"), 415, "Content-Type");
    problem(admin.post("trials", ""), 400, "empty");
    problem(admin.post("trials", "{\"id\":"), 400, "not valid JSON");
    problem(admin.post("trials", "[".repeat(5000)), 400, "not valid JSON");
    problem(admin.post("trials", Map.of("titel", "")), 400, "title");
    for (String form :
        List.of("application/x-www-form-urlencoded", "multipart/form-data; boundary=b")) {
      problem(anonymous.with("Content-Type", form).post("/login", "csrf=%zz"), 400, "form");
    }
  }

  @Test
  void anUploadIsJudgedByItsStatedLengthBeforeAByteIsSent() throws IOException {
    String upload = "POST /api/v1/trials/any/data HTTP/1.1\r\nContent-Length: ";
    assertThat(statusLine(upload + ((256 << 20) + 1))).contains(" 413 ");
    assertThat(statusLine(upload + (256 << 20))).doesNotContain(" 413 ");
    assertThat(statusLine("POST /login HTTP/1.1\r\nContent-Length: 9000000")).contains(" 413 ");
    assertThat(statusLine("POST /login HTTP/1.1\r\nTransfer-Encoding: chunked")).contains(" 411 ");
    assertThat(statusLine("GET /api/v1/users/%zz HTTP/1.1")).contains(" 400 ");
    assertThat(statusLine("GET /api/v1/users?a=5% HTTP/1.1")).contains(" 400 ");
  }

  @Test
  void aLargeFileArrivesWholeThoughCurlCallsItAForm() {
    MonitoredTrial trial = MonitoredTrial.locked(server, MonitoredTrial.drsProtocol());
    StringBuilder csv = new StringBuilder("pair,arm,time,event,entry,note\n");
    for (int pair = 1; pair <= 12_000; pair++) {
      csv.append(pair).append(",control,5,1,1973-01-01,").append("100%".repeat(25)).append('\n');
      csv.append(pair).append(",treatment,5,0,1973-01-01,none\n");
    }
    Client curl =
        trial.trial().dataManager().with("Content-Type", "application/x-www-form-urlencoded");
    assertThat(curl.post(trial.path("data?dryRun=true"), csv.toString()).ok().text())
        .contains("24000");
  }

  @Test
  void anotherSiteCannotUseCredentialsThatABrowserHolds() {
    problem(admin.with("Sec-Fetch-Site", "same-site").post("checkpoints"), 403, "another site");
    problem(admin.with("Origin", "https://elsewhere.invalid").post("checkpoints"), 403, "site");
    admin.with("Origin", server.url()).post("checkpoints").ok();
  }

  @Test
  void nothingIsCachedFramedOrSniffed() {
    for (Reply reply : List.of(admin.get("trials"), anonymous.get("/login"), admin.get("/none"))) {
      assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
      assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
      assertThat(reply.header("Content-Security-Policy"))
          .contains("default-src 'none'", "frame-ancestors 'none'");
    }
    assertThat(anonymous.get("/login").header("Content-Security-Policy")).doesNotContain("unsafe");
  }

  @Test
  void healthIsOpenAndMetricsAreNot() {
    assertThat(anonymous.get("/q/health/ready").ok().json().get("status").asText()).isEqualTo("UP");
    for (String path : List.of("/q/metrics", "/q/metrics/", "/q//metrics", "/q/%6detrics")) {
      anonymous.get(path).expect(401);
    }
    server.as("sponsor").get("/q/metrics").expect(403);
    String trial = server.newEmptyTrial().id();
    admin.get("trials/" + trial + "/members").ok();
    assertThat(admin.get("/q/metrics").ok().text())
        .contains("jvm_memory_used_bytes", "/trials/{id}/members")
        .doesNotContain("/" + trial, "http_server_bytes");
  }

  @Test
  void anOptionThatARouteWouldIgnoreIsRefused() {
    TestTrial trial = server.newTrial();
    trial.statistician().put(trial.path("protocol"), Map.of()).ok();
    problem(trial.statistician().post(trial.path("protocol/lock?dryRun=true")), 400, "dryRun");
    assertThat(trial.sponsor().get(trial.path("")).json().get("state").asText()).isEqualTo("draft");
    problem(trial.sponsor().get(trial.path("looks?any=1")), 403, "role");
  }

  private static void problem(Reply reply, int status, String words) {
    assertThat(reply.expect(status).header("Content-Type")).startsWith(Problem.MEDIA_TYPE);
    assertThat(reply.json().get("status").asInt()).isEqualTo(status);
    assertThat(reply.detail()).contains(words);
  }

  /** Sends only the head of a request, which Java's own client will not do. */
  private String statusLine(String head) throws IOException {
    int port = URI.create(server.url()).getPort();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(120_000);
      socket
          .getOutputStream()
          .write((head + "\r\nHost: localhost\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      return new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
          .readLine();
    }
  }
}

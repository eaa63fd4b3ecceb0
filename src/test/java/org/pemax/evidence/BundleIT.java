package org.pemax.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.cli.Cli;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.ServerProcess;
import org.pemax.testing.StoredChain;
import org.pemax.testing.TestTrial;

/** Bundles from a running server, and its check of its own database. */
class BundleIT {
  private static Server server;
  private static AuditedTrial audited;
  private static TestTrial trial;

  @TempDir Path folder;

  @BeforeAll
  static void monitor() throws IOException {
    server = Server.shared();
    audited = AuditedTrial.run(server);
    trial = audited.trial();
  }

  @Test
  void thePackagedCommandRecomputesEveryBitOfAFreshBundle() throws IOException {
    audited.save(folder);
    ServerProcess run =
        ServerProcess.launch(
            Map.of(),
            List.of(
                "verify", folder + "/bundle.zip",
                "--public-key", folder + "/public-key.pem",
                "--checkpoint", folder + "/checkpoint.json"));
    assertThat(run.status()).as(run.output()).isZero();
    assertThat(run.output().lines().filter(line -> line.endsWith("identical"))).hasSize(3);
    assertThat(StoredChain.of(trial).last("bundle.exported").get("actor").asText())
        .isEqualTo("auditor");
    trial.chair().get(trial.path("audit/bundle")).expect(403);
    trial.sponsor().post(trial.path("audit/verify")).expect(403);
  }

  @Test
  void aBundleTakenAtAnyMomentOfABusyTrialVerifies() throws IOException {
    MonitoredTrial busy = new MonitoredTrial(server.newTrial());
    List<Reply> bundles = new ArrayList<>();
    bundles.add(bundle(busy.trial()));
    CompletableFuture<Void> work =
        CompletableFuture.runAsync(
            () -> {
              busy.lock(
                  "{\"information\": {\"events\": 155}, \"looks\": [{\"events\": 30}, {\"after\": \"P6M\"}, {\"events\": 150}]}");
              busy.upload(Fixtures.data("drs.csv"), "completeThrough=1982-01-01").ok();
              busy.awaitLooks(3);
            });
    while (!work.isDone() && bundles.size() < 15) {
      bundles.add(bundle(busy.trial()));
    }
    work.join();
    bundles.add(bundle(busy.trial()));
    List<Integer> looks = new ArrayList<>();
    for (Reply bundle : bundles) {
      looks.add(verify(bundle).json().get("looks").size());
    }
    assertThat(looks).isSorted().startsWith(0).endsWith(3);
  }

  @Test
  void aSingleFinalLookAtUndatedDataVerifies() throws IOException {
    MonitoredTrial single = MonitoredTrial.locked(server, "{}");
    single
        .upload(
            "pair,arm,time,event,note\n\"a\tb\",treatment,5.25,1,\"é\\\n\"\n\"a\tb\",control,3,1,x\nc,treatment,9,0,x\nc,control,4,1,x\n",
            "")
        .ok();
    single.runLook().ok();
    assertThat(verify(bundle(single.trial())).json().at("/looks/0/agreement").asText())
        .isEqualTo("identical");
  }

  @Test
  void anUnplannedLookAndThePeriodAfterItVerify() throws IOException {
    MonitoredTrial monitored =
        MonitoredTrial.locked(
            server,
            "{\"information\": {\"events\": 155}, \"looks\": [{\"cutoff\": \"1974-07-01\"}, {\"after\": \"P1Y\"}]}");
    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1975-01-01").ok();
    monitored.awaitLooks(1);
    monitored
        .trial()
        .statistician()
        .post(monitored.path("looks/unplanned"), Map.of("reason", "The board asked"))
        .ok();
    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1976-01-01").ok();
    monitored.awaitLooks(3);
    assertThat(verify(bundle(monitored.trial())).json().findValuesAsText("cutoff"))
        .containsExactly("1974-07-01", "1975-01-01", "1975-07-01");
  }

  @Test
  void theServerChecksItsOwnDatabase() {
    JsonNode found =
        trial.chair().post(trial.path("audit/verify"), audited.checkpoint()).ok().json();
    assertThat(found.get("verdict").asText()).as(found.toString()).isEqualTo("verified");
    assertThat(found.findValuesAsText("agreement"))
        .containsExactly("identical", "identical", "identical");
    assertThat(found.get("checked").toString()).contains("your checkpoint");
    assertThat(StoredChain.of(trial).last("audit.verified").get("outcome").asText())
        .isEqualTo("success");

    JsonNode own = server.admin().post("server/audit/verify").ok().json();
    assertThat(own.get("verified").asBoolean()).as(own.toString()).isTrue();
    server.admin().post("server/audit/verify", audited.checkpoint()).expect(400);
    trial.auditor().post("server/audit/verify").expect(403);
  }

  @Test
  void whatTheDatabasesOwnerEditsIsFound() throws IOException {
    TestTrial edited = MonitoredTrial.drs(server, 1).trial();
    String ofTrial = " where trial_id = '" + edited.id() + "'";
    String ofChain = " where chain = 'trial/" + edited.id() + "'";

    asOwner("data_version", "update data_version set uploaded_by = 'other'" + ofTrial);
    assertThat(difference(edited))
        .startsWith("The database's row for data version 1 has been edited");
    asOwner(
        "audit_entry", "update audit_entry set actor = 'other'" + ofChain + " and sequence = 2");
    assertThat(difference(edited)).startsWith("The database's row for entry 2 has been edited");
    asOwner(
        "look",
        "update look set body = replace(body, '\"crossed\":false', '\"crossed\":true')" + ofTrial);
    assertThat(difference(edited)).contains("crossed is true in the file and false in the log");
    asOwner(
        "member_change",
        "update member_change set time = '1' where position = 7 and data_version_id in (select id from data_version"
            + ofTrial
            + ")");
    assertThat(difference(edited)).startsWith("data/1.tsv has been edited");
    assertThat(verify(bundle(edited)).out()).contains("data/1.tsv has been edited");
    asOwner("audit_entry", "delete from audit_entry" + ofChain + " and sequence > 5");
    assertThat(difference(edited)).contains("the log has been cut short");
    assertThat(StoredChain.of(edited).last("audit.verified").get("outcome").asText())
        .isEqualTo("failed");
  }

  /** In one transaction, so that no other test finds the table unguarded. */
  private static void asOwner(String table, String statement) {
    server.sql(
        "do $$ begin alter table %1$s disable trigger append_only; %2$s; alter table %1$s enable always trigger append_only; end $$"
            .formatted(table, statement));
  }

  private static String difference(TestTrial of) {
    return of.auditor().post(of.path("audit/verify")).ok().json().get("difference").asText();
  }

  private static Reply bundle(TestTrial of) {
    Reply reply = of.auditor().get(of.path("audit/bundle")).ok();
    assertThat(reply.header("Content-Type")).isEqualTo("application/zip");
    return reply;
  }

  private Cli verify(Reply bundle) throws IOException {
    return Cli.run("verify", Files.write(folder.resolve("bundle.zip"), bundle.bytes()), "--json");
  }
}

package org.pemax.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pemax.protocol.Protocol;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

/**
 * The DRS trial with one of everything that a bundle holds: three looks, a correction, a
 * withdrawal, a sponsor's amendment, a review, a superseded decision and a refusal.
 *
 * @param checkpoint the one that the auditor took after look 1
 */
public record AuditedTrial(TestTrial trial, String checkpoint) {
  public static AuditedTrial run(Server server) throws IOException {
    Protocol demo =
        Protocol.parse(Files.readString(Path.of("src/main/resources/demo/protocol.json")));
    MonitoredTrial monitored = MonitoredTrial.locked(server, demo);
    TestTrial trial = monitored.trial();
    List<String> rows = Files.readAllLines(Fixtures.data("drs.csv"));

    monitored.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
    monitored.awaitLooks(1);
    trial
        .statistician()
        .post(trial.path("looks/1/reviews"), Map.of("password", Server.PASSWORD))
        .ok();
    monitored.decide(1, "continue", "No boundary is crossed.").ok();
    trial.sponsor().get(trial.path("looks/1")).expect(403);
    String checkpoint = trial.auditor().post(trial.path("checkpoints")).ok().text();

    Map<String, Object> request =
        Map.of(
            "futureLooks",
            List.of(
                Map.of("cutoff", "1975-07-01"),
                Map.of("events", 120),
                Map.of("cutoff", "1982-01-01")),
            "reason",
            "One look fewer");
    trial.sponsor().post(trial.path("protocol/requests"), request).ok();
    trial
        .statistician()
        .post(
            trial.path("protocol/amendments"),
            Map.of("request", 1, "reason", "As the sponsor asked"))
        .ok();

    String corrected =
        rows.get(0) + "\n" + rows.get(1).replace(",1387,0,", ",30,1,") + "\n" + rows.get(2);
    monitored.upload(corrected, "completeThrough=1975-07-01&reason=An+event+was+missed").ok();
    monitored.awaitLooks(2);
    monitored.decide(2, "modify", "Look again sooner.").ok();
    monitored.decide(2, "continue", "The next look is near enough.").ok();

    String withdrawn =
        rows.subList(3, 5).stream()
            .collect(Collectors.joining(",1\n", rows.get(0) + ",withdrawn\n", ",1\n"));
    monitored.upload(withdrawn, "completeThrough=1978-01-01&reason=Consent+withdrawn").ok();
    monitored.awaitLooks(3);
    monitored.decide(3, "stop", "Treatment is better beyond doubt.").ok();
    return new AuditedTrial(trial, checkpoint);
  }

  /** Writes bundle.zip, public-key.pem and checkpoint.json. */
  public void save(Path folder) throws IOException {
    Files.write(
        folder.resolve("bundle.zip"), trial.auditor().get(trial.path("audit/bundle")).ok().bytes());
    Files.write(folder.resolve("public-key.pem"), trial.auditor().get("public-key").ok().bytes());
    Files.writeString(folder.resolve("checkpoint.json"), checkpoint + "\n");
  }
}

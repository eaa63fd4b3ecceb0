package org.pemax.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.pemax.protocol.Protocol;

/** Takes a trial through its protocol, uploads and looks, as its members would. */
public record MonitoredTrial(TestTrial trial) {
  /** Five dated looks at drs.csv, the first crossing at look 2. The data end before 1982. */
  public static Protocol drsProtocol() {
    return Protocol.parse(
        Fixtures.reference("looks-drs-five-looks.json").get("protocol").toString());
  }

  /** A new trial whose protocol is locked. */
  public static MonitoredTrial locked(Server server, Object protocol) {
    MonitoredTrial monitored = new MonitoredTrial(server.newTrial());
    monitored.lock(protocol);
    return monitored;
  }

  /** A trial on drs.csv that has run its first one to five looks, and waits for the next. */
  public static MonitoredTrial drs(Server server, int looks) {
    MonitoredTrial monitored = locked(server, drsProtocol());
    monitored
        .upload(
            Fixtures.data("drs.csv"),
            "completeThrough=" + drsProtocol().looks().get(looks - 1).cutoff())
        .ok();
    monitored.awaitLooks(looks);
    return monitored;
  }

  public String path(String rest) {
    return trial.path(rest);
  }

  public void lock(Object protocol) {
    trial.statistician().put(path("protocol"), protocol).ok();
    trial.statistician().post(path("protocol/lock")).ok();
  }

  /** Sends a Path, bytes or text as the data manager. */
  public Reply upload(Object data, String query) {
    Object body = data instanceof String text ? text.getBytes(UTF_8) : data;
    return trial.dataManager().post(path("data?" + query), body);
  }

  /** The sponsor's view. */
  public JsonNode status() {
    return trial.sponsor().get(path("")).ok().json();
  }

  public void awaitLooks(int count) {
    Await.until(count + " looks have run", () -> status().get("looks").size() >= count);
  }

  public Reply runLook() {
    return trial.statistician().post(path("looks"));
  }

  public JsonNode looks() {
    return trial.statistician().get(path("looks")).ok().json();
  }

  public Reply decide(int look, String recommendation, String rationale) {
    return trial
        .chair()
        .post(
            path("looks/" + look + "/decision"),
            Map.of(
                "recommendation",
                recommendation,
                "rationale",
                rationale,
                "password",
                Server.PASSWORD));
  }
}

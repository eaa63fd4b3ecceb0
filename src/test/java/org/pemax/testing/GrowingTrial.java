package org.pemax.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pemax.analysis.FileAnalysis;
import org.pemax.ingest.DataReader;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;

/**
 * A simulated trial with one cumulative upload for each look. It remembers what the server has
 * acknowledged, and knows what every version and look must hold, so it can judge after a crash.
 */
public final class GrowingTrial {
  public static final int STEPS = 5;
  private static final int DAYS_A_STEP = 200;

  public final MonitoredTrial trial;
  private final int pairs;
  private final long seed;
  private final boolean automatic;
  private final JsonNode expectedLooks;
  private final Map<Integer, String> acknowledgedLooks = new ConcurrentHashMap<>();
  private volatile int sentVersions;
  private volatile int acknowledgedVersions;

  public GrowingTrial(Server server, boolean automatic, int pairs, long seed) {
    this.pairs = pairs;
    this.seed = seed;
    this.automatic = automatic;
    Protocol protocol =
        Protocol.parse(
            Json.write(
                Map.of(
                    "schedule", automatic ? "automatic" : "manual",
                    "information", Map.of("events", 2 * pairs),
                    "looks",
                        IntStream.rangeClosed(1, STEPS)
                            .mapToObj(step -> Map.of("cutoff", step * DAYS_A_STEP))
                            .toList())));
    trial = MonitoredTrial.locked(server, protocol);
    var data = DataReader.read(file(STEPS).getBytes(UTF_8), protocol.layout()).data();
    expectedLooks = Json.parse(Json.write(FileAnalysis.run(protocol, data)), "looks").get("looks");
  }

  /** Sends the next version, again if it was not acknowledged. Returns whether it now is. */
  public boolean upload() {
    int step = acknowledgedVersions + 1;
    sentVersions = step;
    Optional<JsonNode> report =
        unlessDown(() -> trial.upload(file(step), "completeThrough=" + step * DAYS_A_STEP));
    report.ifPresent(
        stored -> {
          assertThat(stored.get("version").asInt()).isEqualTo(step);
          acknowledgedVersions = step;
        });
    return report.isPresent();
  }

  /** Asks for the look that is due. Returns whether the server acknowledged it. */
  public boolean look() {
    Optional<JsonNode> look = unlessDown(trial::runLook);
    look.ifPresent(run -> acknowledgedLooks.put(run.get("look").asInt(), run.get("hash").asText()));
    return look.isPresent();
  }

  /** How many versions are acknowledged. */
  public int versions() {
    return acknowledgedVersions;
  }

  public int looks() {
    return trial.status().get("looks").size();
  }

  /** Fails unless all that was acknowledged is there, and all that is there is whole. */
  public void check() {
    int versions = trial.status().get("dataVersion").asInt();
    assertThat(versions).isBetween(acknowledgedVersions, sentVersions);
    if (automatic) {
      trial.awaitLooks(versions);
    }
    checkData(versions);
    JsonNode looks = trial.looks().get("looks");
    assertThat(looks.size()).isBetween(acknowledgedLooks.size(), versions);
    for (int i = 0; i < looks.size(); i++) {
      String hash = looks.get(i).get("hash").asText();
      assertThat(acknowledgedLooks.computeIfAbsent(i + 1, number -> hash)).isEqualTo(hash);
      assertThat(looks.get(i).properties()).containsAll(expectedLooks.get(i).properties());
    }
    StoredChain chain = StoredChain.of(trial.trial());
    List<String> actions = chain.actions();
    assertThat(Collections.frequency(actions, "data.uploaded")).isEqualTo(versions);
    assertThat(Collections.frequency(actions, "look.recorded")).isEqualTo(looks.size());
    assertThat(chain.verify().fault()).isNull();
  }

  private void checkData(int versions) {
    if (versions > 0) {
      String stored = trial.trial().auditor().get(trial.path("data")).ok().text();
      assertThat(stored.lines().sorted().toList())
          .isEqualTo(file(versions).lines().sorted().toList());
      assertThat(trial.status().get("completeThrough").asInt()).isEqualTo(versions * DAYS_A_STEP);
    }
    String strayRows =
        "select (select count(*) from member_change) - coalesce(sum(added + extended + corrected"
            + " + withdrawn), 0) from data_version";
    assertThat(trial.trial().server().sql(strayRows)).containsExactly("0");
  }

  /** Empty if the server or its database went away. Any other refusal is a failure. */
  private static Optional<JsonNode> unlessDown(Supplier<Reply> request) {
    try {
      Reply reply = request.get();
      return reply.status() >= 500 ? Optional.empty() : Optional.of(reply.ok().json());
    } catch (UncheckedIOException noAnswer) {
      return Optional.empty();
    }
  }

  /** The members as they stood at the end of the step. */
  private String file(int step) {
    Random random = new Random(seed);
    StringBuilder file = new StringBuilder("pair,member,arm,entry,time,event\n");
    for (int pair = 0; pair < pairs; pair++) {
      int entry = random.nextInt(3 * DAYS_A_STEP);
      int followUp = step * DAYS_A_STEP - entry;
      for (String member : List.of("left,treatment", "right,control")) {
        int time = 1 + random.nextInt(10 * DAYS_A_STEP);
        if (followUp >= 0) {
          file.append(
              "%s,%s,%s,%s,%s\n"
                  .formatted(
                      pair, member, entry, Math.min(time, followUp), time <= followUp ? 1 : 0));
        }
      }
    }
    return file.toString();
  }
}

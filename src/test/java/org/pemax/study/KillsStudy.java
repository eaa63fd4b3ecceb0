package org.pemax.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.pemax.testing.Await;
import org.pemax.testing.GrowingTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

/**
 * Kills the server, its database or both at random moments of uploads and looks, and checks the
 * records after each kill. Arguments: the number of kills (100) and the seed (1).
 */
public final class KillsStudy {
  private static final int PAIRS = 1000;

  private enum Victim {
    SERVER,
    DATABASE,
    BOTH
  }

  /** Half of the kills leave the server running, which must then recover with no restart. */
  private static final List<Victim> VICTIMS =
      List.of(Victim.SERVER, Victim.BOTH, Victim.DATABASE, Victim.DATABASE);

  private final Server server;
  private final Random random;
  private final Map<String, Integer> outcomes = new TreeMap<>();

  /** How long each kind of request seems to take, in milliseconds. */
  private final Map<String, Double> spans = new HashMap<>();

  private GrowingTrial manual;
  private GrowingTrial automatic;
  private boolean restarted = true;

  private KillsStudy(Server server, long seed) {
    this.server = server;
    this.random = new Random(seed);
  }

  public static void main(String[] arguments) throws InterruptedException {
    int kills = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    long start = System.nanoTime();
    try (Server server = Server.start(Map.of())) {
      KillsStudy study = new KillsStudy(server, seed);
      for (int kill = 1; kill <= kills; kill++) {
        System.err.printf("%d: %s%n", kill, study.round());
      }
      study.outcomes.forEach((outcome, count) -> System.out.printf("%4d %s%n", count, outcome));
      System.out.printf(
          "%d kills with seed %d in %.0f minutes: every check held. Failed looks: %s. Faults logged: %d.%n",
          kills,
          seed,
          (System.nanoTime() - start) / 6e10,
          server.sql("select count(*) from audit_entry where action = 'look.failed'").get(0),
          server.log().lines().filter(line -> line.contains(" Fault ")).count());
    }
  }

  /** One trial's request is aimed at. Meanwhile another takes an upload, and runs its own look. */
  private String round() throws InterruptedException {
    Victim victim = VICTIMS.get(random.nextInt(VICTIMS.size()));
    boolean inLook = random.nextBoolean();
    double moment = random.nextDouble();
    manual = unfinished(manual, false);
    automatic = unfinished(automatic, true);
    assertThat(!inLook || manual.upload()).isTrue();
    int before = stored(inLook);
    String kind = inLook ? "look" : "upload";
    // A server that has just started is several times slower.
    String pace = kind + restarted;
    double span = spans.getOrDefault(pace, 500.0);

    CompletableFuture<Boolean> other = Await.inBackground(automatic::upload);
    CompletableFuture<Boolean> aimed = Await.inBackground(inLook ? manual::look : manual::upload);
    TimeUnit.MILLISECONDS.sleep(Math.round(moment * span));
    kill(victim);
    boolean acknowledged = aimed.join();
    boolean otherAcknowledged = other.join();
    recover(victim);

    List.of(manual, automatic).forEach(GrowingTrial::check);
    assertThat(StoredChain.of(server).verify().fault()).isNull();
    String fate =
        acknowledged
            ? "acknowledged"
            : stored(inLook) > before ? "whole, unanswered" : "rolled back";
    // About one kill in five then comes just after the answer, and the rest before it.
    spans.put(pace, span * (acknowledged ? 0.7 : 1.1));
    assertThat(otherAcknowledged || automatic.upload()).isTrue();
    assertThat(inLook || acknowledged || manual.upload()).isTrue();
    assertThat(manual.looks() == manual.versions() || manual.look()).isTrue();
    automatic.trial.awaitLooks(automatic.versions());
    String outcome = "%s killed in %s: %s".formatted(victim, kind, fate);
    outcomes.merge(outcome, 1, Integer::sum);
    return outcome;
  }

  private GrowingTrial unfinished(GrowingTrial trial, boolean byItself) {
    if (trial != null) {
      if (trial.versions() < GrowingTrial.STEPS) {
        return trial;
      }
      trial.check();
    }
    return new GrowingTrial(server, byItself, PAIRS, random.nextLong());
  }

  private int stored(boolean looks) {
    return looks ? manual.looks() : manual.trial.status().get("dataVersion").asInt();
  }

  private void kill(Victim victim) {
    if (victim != Victim.SERVER) {
      server.crashDatabase();
    }
    if (victim != Victim.DATABASE) {
      server.kill();
    }
  }

  private void recover(Victim victim) {
    restarted = victim != Victim.DATABASE;
    if (restarted) {
      server.restart();
    } else {
      server.awaitDatabase();
    }
  }
}

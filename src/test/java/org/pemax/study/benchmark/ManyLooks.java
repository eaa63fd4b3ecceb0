package org.pemax.study.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.study.benchmark.Row.Verdict;
import org.pemax.testing.Await;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;
import org.pemax.testing.StoredChain;

/** Makes a look of 200 trials due at one moment, while people read those trials. */
public final class ManyLooks {
  private static final int TRIALS = 200;
  private static final int READERS = 20;

  private ManyLooks() {}

  public static Row row(Server server) {
    List<MonitoredTrial> trials = Stream.generate(() -> held(server)).limit(TRIALS).toList();
    long start = System.nanoTime();
    Readers.Waits waits =
        Readers.during(
            () -> release(server),
            READERS,
            Duration.ofMillis(500),
            (reader, random) -> {
              MonitoredTrial trial = trials.get(random.nextInt(TRIALS));
              return random.nextBoolean()
                  ? trial.trial().chair().get(trial.path("looks"))
                  : trial.trial().sponsor().get(trial.path(""));
            });
    double seconds = Timing.since(start);
    long recorded = trials.stream().filter(ManyLooks::recordedOnce).count();
    return new Row(
        "200 trials with a look due at once, 20 readers",
        "%s looks in %s; %s reads with %s errors, %s at the 95th percentile"
            .formatted(
                recorded,
                Timing.text(seconds),
                waits.seconds().size(),
                waits.errors(),
                Timing.text(waits.percentile(95))),
        "none",
        "no error, no look lost",
        Verdict.of(recorded == TRIALS && waits.errors() == 0));
  }

  /** A trial whose first look is due, and held back by a manual schedule. */
  private static MonitoredTrial held(Server server) {
    MonitoredTrial trial =
        MonitoredTrial.locked(server, MonitoredTrial.drsProtocol().with("schedule", "manual"));
    trial.upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01").ok();
    return trial;
  }

  /** As after downtime: the sweep finds them all at once. */
  private static void release(Server server) {
    server.sql("update next_look set automatic = true where due_since is not null");
    String untried = "select 1 from next_look where due_since is not null and failures = 0 limit 1";
    Await.until("every look has been tried", () -> server.sql(untried).isEmpty());
  }

  private static boolean recordedOnce(MonitoredTrial trial) {
    List<String> actions = StoredChain.of(trial.trial()).actions();
    return trial.looks().get("looks").size() == 1
        && actions.stream().filter("look.recorded"::equals).count() == 1
        && !actions.contains("look.failed");
  }
}

package org.pemax.study.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.pemax.access.Role;
import org.pemax.study.benchmark.Row.Verdict;
import org.pemax.testing.Client;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

/** Twenty auditors read filtered pages of one long log. Each page adds an entry to that log. */
public final class AuditPages {
  private static final int READERS = 20;
  private static final Duration WARM_UP = Duration.ofMinutes(4);
  private static final Duration MEASURED = Duration.ofSeconds(15);

  private final TestTrial trial;
  private final LongChain chain;
  private final List<Client> auditors;

  private AuditPages(Server server) {
    trial = server.newTrial();
    auditors = Stream.generate(() -> newAuditor(trial)).limit(READERS).toList();
    chain = LongChain.appendTo(trial);
  }

  private static Client newAuditor(TestTrial trial) {
    String name = trial.server().newAccount();
    trial.server().admin().put(trial.path("members/" + name), Map.of("role", Role.AUDITOR)).ok();
    return trial.server().as(name);
  }

  public static Row row(Server server) {
    AuditPages pages = new AuditPages(server);
    pages.requireFullPages();
    pages.read(WARM_UP, Duration.ZERO);
    Readers.Waits unpaused = pages.read(MEASURED, Duration.ZERO);
    Readers.Waits paused = pages.read(MEASURED, Duration.ofMillis(500));
    return new Row(
        "A filtered audit page out of 1,000,000 entries, 20 readers",
        "with no pause %s; pausing 0.5 s %s".formatted(text(unpaused), text(paused)),
        "none",
        "50 ms at the 95th percentile",
        Verdict.of(unpaused.errors() + paused.errors() == 0 && unpaused.percentile(95) <= 0.05));
  }

  /** An empty page would be quick. */
  private void requireFullPages() {
    for (String filter : filters(new Random(1))) {
      assertThat(auditors.get(0).get(trial.path("audit?" + filter)).ok().json().get("entries"))
          .as(filter)
          .hasSize(100);
    }
  }

  private Readers.Waits read(Duration length, Duration meanPause) {
    return Readers.during(
        () -> LockSupport.parkNanos(length.toNanos()),
        READERS,
        meanPause,
        (reader, random) ->
            auditors
                .get(reader)
                .get(trial.path("audit?" + LongChain.oneOf(filters(random), random))));
  }

  private List<String> filters(Random random) {
    String actor = "actor=" + LongChain.actor(random);
    String action = "action=" + LongChain.action(random);
    String from = "from=" + chain.timeInFirstHalf(random);
    return List.of(
        actor,
        action + "&" + from,
        actor + "&" + action,
        "outcome=refused&" + from,
        "look=" + LongChain.look(random) + "&" + actor);
  }

  private static String text(Readers.Waits waits) {
    return "%s (%s pages/s, %s errors)"
        .formatted(
            Timing.text(waits.percentile(95)),
            waits.seconds().size() / MEASURED.toSeconds(),
            waits.errors());
  }
}

package org.pemax.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Server;

/** Makes a look of 200 trials due at one moment, and times a reader until all have run. */
public final class ManyLooksStudy {
  private static final int TRIALS = 200;

  private ManyLooksStudy() {}

  public static void main(String[] arguments) {
    try (Server server = Server.start(Map.of())) {
      MonitoredTrial read = MonitoredTrial.drs(server, 1);
      for (int i = 0; i < TRIALS; i++) {
        MonitoredTrial.locked(server, MonitoredTrial.drsProtocol().with("schedule", "manual"))
            .upload(Fixtures.data("drs.csv"), "completeThrough=1974-07-01")
            .ok();
      }
      // As after downtime: the sweep finds them all at once.
      server.sql("update next_look set automatic = true");
      long start = System.nanoTime();
      List<Long> waits = new ArrayList<>();
      while (!server.sql("select 1 from next_look where number = 1 limit 1").isEmpty()) {
        long asked = System.nanoTime();
        read.looks();
        waits.add((System.nanoTime() - asked) / 1_000_000);
      }
      Collections.sort(waits);
      System.out.printf(
          "%d looks in %.1f s. Meanwhile %d reads: median %d ms, slowest %d ms%n",
          TRIALS,
          (System.nanoTime() - start) / 1e9,
          waits.size(),
          waits.get(waits.size() / 2),
          waits.get(waits.size() - 1));
    }
  }
}

package org.pemax.planning;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import org.pemax.input.BadInputException;
import org.pemax.platform.Settings;

/** What one job may take from a server whose first duty is its looks. */
@Startup
@ApplicationScoped
class JobLimits {
  /** Keeps the trials in memory small beside the heap. */
  private static final int MOST_MEMBERS = 100_000;

  /** A job can pause only between trials. */
  private static final double MOST_SECONDS_A_REPLICATE = 5;

  private static final String ELSEWHERE = " The command line has no such limit.";

  private final int cpuSeconds;

  JobLimits(Settings settings) {
    cpuSeconds = settings.integer("PEMAX_SIMULATION_SECONDS", 3600, 1, 604_800);
  }

  void require(Task task) {
    String pairs = task.kind() == Job.Kind.SIZE ? "a lower maxPairs" : "fewer pairs";
    int mostPairs = MOST_MEMBERS / (1 + task.design().scenario().controls());
    BadInputException.require(
        task.mostPairs() <= mostPairs,
        "The server simulates trials of up to %s pairs. Ask for %s.".formatted(mostPairs, pairs)
            + ELSEWHERE);
    BadInputException.require(
        task.cpuSeconds() / task.replicates() <= MOST_SECONDS_A_REPLICATE,
        "One replicate would take too long for the server. Ask for fewer looks, or "
            + pairs
            + "."
            + ELSEWHERE);
    BadInputException.require(
        task.cpuSeconds() <= cpuSeconds,
        "This could take about %s seconds of processor time, and the server's limit is %s. Ask for fewer replicates, or %s."
                .formatted(Math.round(task.cpuSeconds()), cpuSeconds, pairs)
            + ELSEWHERE);
  }

  /** Forecasts are rough, so a job that has worked for this long is ended. */
  int mostWorkingSeconds() {
    return 2 * cpuSeconds;
  }
}

package org.pemax.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.simulation.Execution;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code simulate} and {@code size} share. An option overrides the file's field. */
final class SimulationOptions {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "FILE", description = "The request, as JSON.")
  Path file;

  @Option(names = "--replicates", paramLabel = "N", description = "Trials to simulate.")
  @Nullable Integer replicates;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed.")
  @Nullable Long seed;

  @Option(names = "--no-compare", description = "Run the protocol's own method alone; faster.")
  boolean alone;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "All cores by default. The result does not depend on it.")
  int threads = Execution.allCores();

  Field request() {
    Field request = InputFiles.json(file, "request");
    if (request.node() instanceof ObjectNode json) {
      if (replicates != null) {
        json.put("replicates", replicates);
      }
      if (seed != null) {
        json.put("seed", seed);
      }
      if (alone) {
        json.put("compare", false);
      }
    }
    return request;
  }

  Execution execution(PrintWriter err) {
    return new Execution(threads, new ProgressLines(err), () -> false);
  }

  /** Whole lines, which suit a log as well as a terminal; a quick run prints none. */
  private static final class ProgressLines implements DoubleConsumer {
    private static final long PAUSE = Duration.ofSeconds(2).toNanos();

    private final PrintWriter err;
    private long printedAt = System.nanoTime();
    private int printedPercent = -1;

    ProgressLines(PrintWriter err) {
      this.err = err;
    }

    @Override
    public void accept(double share) {
      int percent = (int) (100 * share);
      if (percent > printedPercent && System.nanoTime() - printedAt >= PAUSE) {
        printedPercent = percent;
        printedAt = System.nanoTime();
        err.println("Simulating: " + percent + "% done");
        err.flush();
      }
    }
  }
}

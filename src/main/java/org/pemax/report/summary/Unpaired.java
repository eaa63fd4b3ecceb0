package org.pemax.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.CompletedLook;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.engine.Measurement;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Snapshot;

/**
 * The same looks with every member as its own unit, for comparison. It decides nothing.
 *
 * @param boundaries whether each look's boundary was solved
 */
public record Unpaired(List<Look> looks, boolean boundaries) {
  /** Beyond this many statistics over all looks, solving every boundary again takes minutes. */
  private static final int MOST_SOLVED = 24;

  /** One look: a standard error and a z a statistic, null if it is left out. */
  public record Look(
      List<@Nullable Double> standardErrors,
      List<@Nullable Double> z,
      @Nullable Double boundary,
      boolean crossed) {}

  /** A recorded look, with the protocol then in force and a way to get the data that it saw. */
  public record Source(Protocol protocol, LookResult result, Supplier<Snapshot> snapshot) {}

  public static Unpaired of(List<Source> sources) {
    boolean solve = sources.size() * sources.get(0).protocol.statistics().size() <= MOST_SOLVED;
    List<CompletedLook> earlier = new ArrayList<>();
    List<Look> looks = new ArrayList<>();
    for (Source source : sources) {
      Protocol protocol = source.protocol.with("paired", false);
      if (solve) {
        CompletedLook look =
            LookEngine.run(protocol, earlier, source.snapshot.get(), source.result.finalLook());
        earlier.add(look);
        looks.add(
            look(protocol, look.measurement(), look.result().boundary(), look.result().crossed()));
      } else {
        looks.add(
            look(
                protocol,
                Measurement.take(protocol, List.of(), source.snapshot.get()),
                null,
                false));
      }
    }
    return new Unpaired(List.copyOf(looks), solve);
  }

  private static Look look(
      Protocol protocol, Measurement measurement, @Nullable Double boundary, boolean crossed) {
    List<@Nullable Double> errors = new ArrayList<>();
    List<@Nullable Double> z = new ArrayList<>();
    for (int s = 0; s < protocol.statistics().size(); s++) {
      errors.add(measurement.usable(s) ? measurement.standardError(s) : null);
      z.add(measurement.usable(s) ? measurement.z()[s] : null);
    }
    return new Look(errors, z, boundary, crossed);
  }
}

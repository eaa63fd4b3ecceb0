package org.pemax.stats.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.Statistic;

/**
 * The size of the treatment's effect at a look.
 *
 * @param notes one sentence for each effect that is null, which says why
 */
public record Effects(
    @Nullable YearsOfLifeSaved yearsOfLifeSaved,
    @Nullable HazardRatio hazardRatio,
    List<String> notes) {

  /** The horizon is that of the first years-of-life PWKM monitored, or else the default PWKM's. */
  public static Effects of(Snapshot snapshot, List<Statistic> monitored) {
    double horizon =
        monitored.stream()
            .filter(KaplanMeier.class::isInstance)
            .map(KaplanMeier.class::cast)
            .filter(statistic -> statistic.weight() == KaplanMeier.Weight.YEARS_OF_LIFE)
            .findFirst()
            .orElse(KaplanMeier.DEFAULT)
            .limit(snapshot.table());
    List<String> notes = new ArrayList<>();
    YearsOfLifeSaved saved =
        attempt("Years of life saved", () -> YearsOfLifeSaved.of(snapshot, horizon), notes);
    HazardRatio ratio = attempt("The hazard ratio", () -> HazardRatio.of(snapshot), notes);
    return new Effects(saved, ratio, List.copyOf(notes));
  }

  private static <T> @Nullable T attempt(String name, Supplier<T> estimate, List<String> notes) {
    try {
      return estimate.get();
    } catch (NotEstimableException e) {
      notes.add(name + " cannot be estimated: " + e.clause() + ".");
      return null;
    }
  }
}

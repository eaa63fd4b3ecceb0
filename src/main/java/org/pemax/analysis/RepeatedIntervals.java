package org.pemax.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.stats.effects.HazardRatio;
import org.pemax.stats.effects.YearsOfLifeSaved;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.LogRank;
import org.pemax.stats.statistic.Statistic;

/**
 * An estimate plus and minus the boundary times its error. The boundary limits only the statistics
 * inside the maximum, so an effect gets an interval only if its own statistic is one of them.
 *
 * @param notes receives the reason for a missing interval
 */
record RepeatedIntervals(Protocol protocol, LookResult look, List<String> notes) {

  @Nullable RepeatedInterval around(@Nullable YearsOfLifeSaved saved) {
    Double boundary =
        boundary(
            "years of life saved",
            "a Kaplan-Meier statistic with the years-of-life weight",
            statistic ->
                statistic instanceof KaplanMeier curves
                    && curves.weight() == KaplanMeier.Weight.YEARS_OF_LIFE);
    if (saved == null || boundary == null) {
      return null;
    }
    double reach = boundary * saved.standardError();
    return new RepeatedInterval(saved.estimate() - reach, saved.estimate() + reach, level());
  }

  @Nullable RepeatedInterval around(@Nullable HazardRatio ratio) {
    Double boundary =
        boundary(
            "the hazard ratio", "the log-rank statistic with no options", LogRank.DEFAULT::equals);
    if (ratio == null || boundary == null) {
      return null;
    }
    double factor = StrictMath.exp(boundary * ratio.standardErrorOfLog());
    if (Double.isInfinite(ratio.estimate() * factor)) {
      notes.add("The repeated interval for the hazard ratio is too wide to state.");
      return null;
    }
    return new RepeatedInterval(ratio.estimate() / factor, ratio.estimate() * factor, level());
  }

  private @Nullable Double boundary(String effect, String needed, Predicate<Statistic> matches) {
    Double boundary = look.boundary();
    if (boundary == null || boundary <= 0) {
      return null;
    }
    List<Statistic> statistics = protocol.statistics();
    int place = statistics.stream().filter(matches).findFirst().map(statistics::indexOf).orElse(-1);
    String missing = "There is no repeated interval for " + effect + ": ";
    if (place < 0 || !protocol.combination().isEmpty()) {
      notes.add(missing + "it needs a monitored maximum that includes " + needed + ".");
      return null;
    }
    if (look.statistics().get(place).z() == null) {
      notes.add(missing + "its statistic is left out of this look.");
      return null;
    }
    return boundary;
  }

  private double level() {
    return RepeatedInterval.levelOf(protocol);
  }
}

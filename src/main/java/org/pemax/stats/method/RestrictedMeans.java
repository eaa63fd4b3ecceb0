package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.effects.YearsOfLifeSaved;
import org.pemax.stats.method.MethodResult.ByArm;
import org.pemax.stats.statistic.KaplanMeier;

/**
 * Years of life saved, and its Wald test.
 *
 * @param horizon null for that of the default PWKM; one past an arm's follow-up is brought back
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RestrictedMeans(@Nullable Double horizon) implements Procedure {
  private static final String GAIN = "Mean time gained, in the trial's unit";

  RestrictedMeans {
    BadInputException.require(horizon == null || horizon > 0, "horizon must be above 0.");
  }

  static RestrictedMeans read(Field field) {
    return new RestrictedMeans(field.optional("horizon").map(Field::number).orElse(null));
  }

  @Override
  public String title() {
    return "Years of life saved" + (horizon == null ? "" : " (to " + Figures.plain(horizon) + ")");
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    KaplanMeier area =
        horizon == null
            ? KaplanMeier.DEFAULT
            : new KaplanMeier(KaplanMeier.Weight.YEARS_OF_LIFE, horizon, 1);
    double limit = area.limit(snapshot.table());
    YearsOfLifeSaved saved = estimate(snapshot, limit, result);
    result.waldTest(GAIN, saved.estimate(), saved.standardError());
    result.warn(area.warnings(snapshot.table(), limit));
  }

  static YearsOfLifeSaved estimate(Snapshot snapshot, double limit, ResultBuilder result) {
    YearsOfLifeSaved saved = YearsOfLifeSaved.of(snapshot, limit);
    result.difference(GAIN, saved.estimate(), saved.standardError());
    result.horizon(limit);
    result.byArm(List.of(new ByArm("Restricted mean", saved.treatmentMean(), saved.controlMean())));
    return saved;
  }
}

package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonValue;
import org.pemax.input.Field;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.Labels;

/** PWKM alone, with the years of life saved up to the same time as its estimate. */
record PairedKaplanMeier(@JsonValue KaplanMeier statistic) implements Procedure {

  static PairedKaplanMeier read(Field field) {
    return new PairedKaplanMeier(KaplanMeier.read(field));
  }

  @Override
  public String title() {
    return Labels.of("Paired Kaplan-Meier test", statistic.options());
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    result.scoreTest(statistic.score(snapshot));
    result.tryEstimate(
        "years of life saved",
        () -> RestrictedMeans.estimate(snapshot, statistic.limit(snapshot.table()), result));
  }
}

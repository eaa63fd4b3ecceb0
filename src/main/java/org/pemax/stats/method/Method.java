package org.pemax.stats.method;

import java.util.List;
import java.util.function.Function;
import org.pemax.input.Field;
import org.pemax.stats.statistic.FixedTime;
import org.pemax.stats.statistic.KaplanMeier;
import org.pemax.stats.statistic.LogRank;

/** The fixed-sample methods, each with the options that a request may give it. */
@SuppressWarnings("ImmutableEnumChecker") // unmodifiable lists, and readers with no state
public enum Method {
  LOG_RANK(PairedLogRank::read, LogRank.FIELDS),
  KAPLAN_MEIER(PairedKaplanMeier::read, KaplanMeier.FIELDS),
  FIXED_TIME(SurvivalAtTime::read, FixedTime.FIELDS),
  PSEUDO_VALUE(PseudoValueRegression::read, List.of("time", "working", "covariates")),
  CLASSICAL_LOG_RANK(ClassicalLogRank::read, RankSums.fields()),
  K_SAMPLE(KSample::read, RankSums.fields("groups")),
  TREND(Trend::read, RankSums.fields("groups", "scores")),
  MODIFIED_LOG_RANK(field -> new ModifiedLogRank(), List.of()),
  MODIFIED_SCORE(ModifiedScore::read, List.of("randomised")),
  YEARS_OF_LIFE_SAVED(RestrictedMeans::read, List.of("horizon")),
  HAZARD_RATIO(CoxRegression::read, List.of("strata", "covariates"));

  private final Function<Field, Procedure> reader;
  private final List<String> options;

  Method(Function<Field, Procedure> reader, List<String> options) {
    this.reader = reader;
    this.options = options;
  }

  public List<String> options() {
    return options;
  }

  Procedure read(Field request) {
    return reader.apply(request);
  }
}

package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.pemax.input.Field;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.effects.HazardRatio;
import org.pemax.stats.regression.CoxModel;
import org.pemax.stats.regression.Fit;
import org.pemax.stats.statistic.Labels;

/** The marginal Cox hazard ratio with its robust error, and the Wald test of its logarithm. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record CoxRegression(List<String> strata, List<String> covariates) implements Procedure {
  static final String RATIO = "Hazard ratio, treatment over control";

  static CoxRegression read(Field field) {
    CoxRegression model =
        new CoxRegression(Column.names(field, "strata"), Column.names(field, "covariates"));
    Stratum.requireComparable(model.strata, model.covariates);
    return model;
  }

  @Override
  public String title() {
    return Labels.of("Marginal hazard ratio", Labels.columns(strata, covariates));
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    HazardRatio ratio = estimate(snapshot, Stratum.split(snapshot, strata), RATIO, result);
    result.test(-StrictMath.log(ratio.estimate()) / ratio.standardErrorOfLog());
  }

  HazardRatio estimate(Snapshot snapshot, List<Stratum> parts, String name, ResultBuilder result) {
    HazardRatio ratio =
        strata.isEmpty() && covariates.isEmpty()
            ? HazardRatio.of(snapshot)
            : fit(snapshot, parts, result);
    result.ratio(name, ratio.estimate(), ratio.standardErrorOfLog());
    return ratio;
  }

  private HazardRatio fit(Snapshot snapshot, List<Stratum> parts, ResultBuilder result) {
    Stratum.requireContrast(parts);
    Design design = new Design(snapshot, covariates);
    Fit fit = CoxModel.fit(parts, design);
    result.warn(Stratum.oneArmWarnings(parts));
    result.warn(design.warnings());
    result.fit(fit);
    return new HazardRatio(
        StrictMath.exp(fit.treatment().estimate()), fit.treatment().standardError());
  }
}

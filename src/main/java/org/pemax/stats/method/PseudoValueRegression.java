package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodResult.ByArm;
import org.pemax.stats.regression.Fit;
import org.pemax.stats.regression.LogitGee;
import org.pemax.stats.regression.LogitGee.Working;
import org.pemax.stats.regression.PseudoValues;
import org.pemax.stats.statistic.Labels;

/** The regression of Su et al. on pseudo-values of survival at one time. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record PseudoValueRegression(double time, Working working, List<String> covariates)
    implements Procedure {

  PseudoValueRegression {
    BadInputException.require(time > 0, "time must be above 0.");
    Stratum.requireComparable(List.of(), covariates);
  }

  static PseudoValueRegression read(Field field) {
    return new PseudoValueRegression(
        field.required("time").number(),
        field.choice("working", Working.INDEPENDENCE),
        Column.names(field, "covariates"));
  }

  @Override
  public String title() {
    List<String> options = new ArrayList<>(Labels.columns(List.of(), covariates));
    if (working != Working.INDEPENDENCE) {
      options.add(0, Names.of(working));
    }
    return Labels.of("Pseudo-value regression at " + Figures.plain(time), options);
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    ByArm survival = SurvivalAtTime.survival(Stratum.split(snapshot, List.of()).get(0), time);
    for (double inArm : new double[] {survival.treatment(), survival.control()}) {
      NotEstimableException.unless(
          inArm > 0 && inArm < 1,
          "an arm has a survival of %s at time %s, where the logit link cannot be used"
              .formatted(Figures.plain(inArm), Figures.plain(time)));
    }
    Design design = new Design(snapshot, covariates);
    Fit fit = LogitGee.fit(snapshot, design, PseudoValues.at(snapshot, time), working);
    result.waldTest(
        "Log odds ratio of survival", fit.treatment().estimate(), fit.treatment().standardError());
    result.horizon(time);
    result.byArm(List.of(survival));
    result.fit(fit);
    result.warn(design.warnings());
  }
}

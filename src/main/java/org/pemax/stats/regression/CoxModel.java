package org.pemax.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.covariate.Stratum;

/** Cox's partial likelihood with Breslow ties and one baseline a stratum, by Newton's method. */
public final class CoxModel {
  private static final int MOST_STEPS = 50;
  private static final int MOST_HALVINGS = 40;
  private static final double LAST_STEP = 1e-10;
  private static final double ROUNDING = 1e-11;

  private final List<Stratum> strata;
  private final Design design;
  private final int events;
  private CoxPoint point;
  private int steps;

  private CoxModel(List<Stratum> strata, Design design, int freeTerms) {
    this.strata = strata;
    this.design = design;
    events = strata.stream().mapToInt(stratum -> stratum.table().totalEvents()).sum();
    point = new CoxPoint(strata, design, new double[design.size()]);
    // With the treatment, also where it is held at 0: covariates that fix the arm leave no test.
    equations(design.size(), term -> Equations.collinear(design, term));
    maximise(freeTerms);
  }

  /** The covariates' fit with no effect of treatment. The design has at least one covariate. */
  public static CoxModel underNull(List<Stratum> strata, Design design) {
    return new CoxModel(strata, design, design.treatment());
  }

  /** All coefficients, with robust errors by unit, as R's coxph gives with a cluster. */
  public static Fit fit(List<Stratum> strata, Design design) {
    CoxModel model = new CoxModel(strata, design, design.size());
    double[][] scores = model.scoreResiduals(design.size());
    Equations information = model.information(design.size());
    List<Coefficient> coefficients = new ArrayList<>();
    for (int term = 0; term < design.size(); term++) {
      coefficients.add(information.coefficient(design.term(term), term, model.point.beta, scores));
    }
    return new Fit(List.copyOf(coefficients), model.steps, null);
  }

  /** The stratum's risk sets at the fitted coefficients. */
  public RiskSets riskSets(Stratum stratum) {
    return new RiskSets(stratum, point.values, point.risk);
  }

  /** The information on the first terms. */
  public Equations information(int terms) {
    return equations(terms, this::diverging);
  }

  /** The unweighted score residuals of the first terms, by term and unit. */
  public double[][] scoreResiduals(int terms) {
    double[][] scores = new double[terms][strata.get(0).part().units().size()];
    for (Stratum stratum : strata) {
      RiskSets sets = riskSets(stratum);
      double[] ones = new double[stratum.table().size()];
      Arrays.fill(ones, 1);
      for (int term = 0; term < terms; term++) {
        sets.addResiduals(term, ones, scores[term]);
      }
    }
    return scores;
  }

  private void maximise(int freeTerms) {
    while (true) {
      double[] step = information(freeTerms).solve(point.score);
      int largest = Equations.largest(step);
      if (Math.abs(step[largest]) < LAST_STEP) {
        return;
      }
      if (++steps > MOST_STEPS || !climb(step)) {
        throw new NotEstimableException(diverging(largest));
      }
    }
  }

  /** Takes as much of the step as does not lower the likelihood. */
  private boolean climb(double[] step) {
    double floor = point.logLikelihood - ROUNDING * (1 + Math.abs(point.logLikelihood));
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] beta = point.beta.clone();
      for (int term = 0; term < step.length; term++) {
        beta[term] += Math.scalb(step[term], -halvings);
      }
      CoxPoint next = new CoxPoint(strata, design, beta);
      if (Double.isFinite(next.logLikelihood) && next.logLikelihood >= floor) {
        point = next;
        return true;
      }
    }
    return false;
  }

  private Equations equations(int terms, IntFunction<String> fault) {
    return new Equations(point.information, terms, events, fault);
  }

  private String diverging(int term) {
    return Equations.diverging(design.term(term).name());
  }
}

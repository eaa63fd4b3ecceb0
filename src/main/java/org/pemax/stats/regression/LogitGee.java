package org.pemax.stats.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.data.Snapshot;

/**
 * Generalised estimating equations by unit, with a logit link, constant variance and the sandwich
 * error: geepack's geese with a gaussian family. The exchangeable matrix is inverted in closed
 * form, so a step is linear in the members however large a unit is.
 */
public final class LogitGee {
  /** The working correlation inside a unit. */
  public enum Working {
    INDEPENDENCE,
    EXCHANGEABLE
  }

  private static final int MOST_STEPS = 200;
  private static final double LAST_STEP = 1e-10;
  private static final String INTERCEPT = "intercept";

  private final Snapshot snapshot;
  private final Design design;
  private final double[] response;
  private final int[] sizes;

  /** The intercept, then the design's terms. */
  private final double[][] x;

  private final double[] beta;
  private final double[] residuals;
  private final double[] slopes;
  private final double[][] scores;
  private double correlation;

  private LogitGee(Snapshot snapshot, Design design, double[] response) {
    this.snapshot = snapshot;
    this.design = design;
    this.response = response;
    sizes = new int[snapshot.units().size()];
    for (int member = 0; member < response.length; member++) {
      sizes[snapshot.unit(member)]++;
    }
    x = new double[design.size() + 1][];
    x[0] = new double[response.length];
    Arrays.fill(x[0], 1);
    System.arraycopy(design.values(), 0, x, 1, design.size());
    beta = new double[x.length];
    residuals = new double[response.length];
    slopes = new double[response.length];
    scores = new double[x.length][sizes.length];
  }

  public static Fit fit(Snapshot snapshot, Design design, double[] response, Working working) {
    LogitGee gee = new LogitGee(snapshot, design, response);
    int steps = gee.solve(Working.INDEPENDENCE, 0);
    if (working == Working.INDEPENDENCE) {
      return new Fit(gee.coefficients(), steps, null);
    }
    steps = gee.solve(working, steps);
    return new Fit(gee.coefficients(), steps, gee.correlation);
  }

  private int solve(Working working, int stepsBefore) {
    for (int steps = stepsBefore + 1; ; steps++) {
      predict();
      if (working == Working.EXCHANGEABLE) {
        estimateCorrelation();
      }
      Equations equations = equations(steps == 1);
      double[] step = equations.solve(Arrays.stream(scores).mapToDouble(Sums::of).toArray());
      int largest = Equations.largest(step);
      double length = Math.abs(step[largest]);
      if (length < LAST_STEP) {
        return steps;
      }
      NotEstimableException.unless(steps < stepsBefore + MOST_STEPS, diverging(largest));
      // A longer step could land where the logistic curve is flat.
      Arrays.setAll(beta, term -> beta[term] + step[term] / Math.max(1, length));
    }
  }

  private void predict() {
    for (int member = 0; member < response.length; member++) {
      double linear = 0;
      for (int term = 0; term < x.length; term++) {
        linear += beta[term] * x[term][member];
      }
      double mean = 1 / (1 + StrictMath.exp(-linear));
      residuals[member] = response[member] - mean;
      slopes[member] = mean * (1 - mean);
    }
  }

  /** The mean product of residuals inside units, over their mean square. */
  private void estimateCorrelation() {
    double[] totals = residualTotals();
    double squares = Sums.ofProducts(residuals, residuals);
    double products = -squares;
    double pairings = 0;
    int largest = 0;
    for (int unit = 0; unit < sizes.length; unit++) {
      products += totals[unit] * totals[unit];
      pairings += sizes[unit] * (sizes[unit] - 1.0);
      largest = Math.max(largest, sizes[unit]);
    }
    correlation = pairings == 0 ? 0 : products / pairings / (squares / residuals.length);
    NotEstimableException.unless(
        correlation < 1 - 1e-8 && 1 + (largest - 1) * correlation > 1e-8,
        "the estimated exchangeable correlation is at or past its limit; use the independence"
            + " working correlation");
  }

  /** Fills the units' scores. R^-1 is proportional to I - shrink J, with J all ones. */
  private Equations equations(boolean first) {
    double[] totals = residualTotals();
    double[][] gradients = new double[x.length][sizes.length];
    double[][] information = new double[x.length][x.length];
    for (int term = 0; term < x.length; term++) {
      Arrays.fill(scores[term], 0);
      for (int member = 0; member < response.length; member++) {
        int unit = snapshot.unit(member);
        double gradient = slopes[member] * x[term][member];
        gradients[term][unit] += gradient;
        scores[term][unit] += gradient * residuals[member];
        for (int other = 0; other <= term; other++) {
          information[term][other] += gradient * slopes[member] * x[other][member];
        }
      }
      for (int unit = 0; unit < sizes.length && correlation != 0; unit++) {
        double shrunk = gradients[term][unit] * correlation / (1 + (sizes[unit] - 1) * correlation);
        scores[term][unit] -= shrunk * totals[unit];
        for (int other = 0; other <= term; other++) {
          information[term][other] -= shrunk * gradients[other][unit];
        }
      }
    }
    return new Equations(
        information,
        x.length,
        response.length / 16.0, // the square of the logistic curve's greatest slope
        term -> first && term > 0 ? Equations.collinear(design, term - 1) : diverging(term));
  }

  private List<Coefficient> coefficients() {
    Equations equations = equations(false);
    double[] atZero = new double[x.length];
    atZero[0] = 1;
    double intercept = beta[0];
    List<Coefficient> coefficients = new ArrayList<>();
    for (int place = 1; place < x.length; place++) {
      Design.Term term = design.term(place - 1);
      atZero[place] = -term.centre() / term.scale();
      intercept += atZero[place] * beta[place];
      coefficients.add(equations.coefficient(term, place, beta, scores));
    }
    coefficients.add(
        0, new Coefficient(INTERCEPT, intercept, equations.robustError(atZero, scores)));
    return List.copyOf(coefficients);
  }

  private double[] residualTotals() {
    double[] totals = new double[sizes.length];
    snapshot.addByUnit(residuals, totals);
    return totals;
  }

  private String diverging(int place) {
    return Equations.diverging(place == 0 ? INTERCEPT : design.term(place - 1).name());
  }
}

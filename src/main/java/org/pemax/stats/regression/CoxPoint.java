package org.pemax.stats.regression;

import java.util.List;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Snapshot;

/** The log partial likelihood and its two derivatives at given coefficients, in one pass. */
final class CoxPoint {
  final double[] beta;
  final double[][] values;

  /** exp(beta.x) by member. */
  final double[] risk;

  final double[] score;

  /** The lower triangle. */
  final double[][] information;

  double logLikelihood;

  CoxPoint(List<Stratum> strata, Design design, double[] beta) {
    this.beta = beta;
    values = design.values();
    risk = new double[values[0].length];
    score = new double[beta.length];
    information = new double[beta.length][beta.length];
    strata.forEach(this::add);
  }

  private void add(Stratum stratum) {
    Snapshot part = stratum.part();
    int terms = beta.length;
    double total = 0;
    double[] first = new double[terms];
    double[][] second = new double[terms][terms];
    for (int i = part.size() - 1; i >= 0; i--) {
      int member = stratum.members()[i];
      double linear = 0;
      for (int term = 0; term < terms; term++) {
        linear += beta[term] * values[term][member];
      }
      risk[member] = StrictMath.exp(linear);
      total += risk[member];
      logLikelihood += part.event(i) ? linear : 0;
      for (int term = 0; term < terms; term++) {
        double weighted = risk[member] * values[term][member];
        first[term] += weighted;
        score[term] += part.event(i) ? values[term][member] : 0;
        for (int other = 0; other <= term; other++) {
          second[term][other] += weighted * values[other][member];
        }
      }
      int events = part.table().events(part.slot(i));
      if (events > 0 && (i == 0 || part.slot(i - 1) != part.slot(i))) {
        addEvents(events, total, first, second);
      }
    }
  }

  /** The events of one time, against the sums over its risk set of exp(beta.x) 1, x and xx'. */
  private void addEvents(int events, double total, double[] first, double[][] second) {
    logLikelihood -= events * StrictMath.log(total);
    for (int term = 0; term < first.length; term++) {
      double mean = first[term] / total;
      score[term] -= events * mean;
      for (int other = 0; other <= term; other++) {
        information[term][other] += events * (second[term][other] - mean * first[other]) / total;
      }
    }
  }
}

package org.pemax.stats.method;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.Normal;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodResult.ByArm;
import org.pemax.stats.method.MethodResult.Convergence;
import org.pemax.stats.method.MethodResult.Count;
import org.pemax.stats.method.MethodResult.Interval;
import org.pemax.stats.regression.Coefficient;
import org.pemax.stats.regression.Fit;
import org.pemax.stats.statistic.Score;

/** Collects a method's findings, and derives the interval and the p-values in one way for all. */
final class ResultBuilder {
  private final double level;
  private final Budget budget;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable String estimand;
  private @Nullable Double estimate;
  private @Nullable Interval interval;
  private @Nullable Double standardError;
  private @Nullable Double standardErrorOfLog;
  private @Nullable Double score;
  private @Nullable Double horizon;
  private @Nullable Double z;
  private double chiSquare;
  private int df = 1;
  private @Nullable List<ByArm> byArm;
  private @Nullable List<Count> counts;
  private @Nullable List<Coefficient> coefficients;
  private @Nullable Double workingCorrelation;
  private @Nullable StratumEffects stratumEffects;
  private @Nullable Convergence convergence;

  ResultBuilder(double level, Budget budget) {
    this.level = level;
    this.budget = budget;
  }

  Budget budget() {
    return budget;
  }

  /** A monitored statistic, tested alone. */
  void scoreTest(Score found) {
    if (found.value() == null || found.obstacle() != null) {
      throw new NotEstimableException(String.valueOf(found.obstacle()));
    }
    scoreTest(found.value(), Sums.standardError(found.influence(), found.magnitude()));
    horizon(found.horizon());
    warn(found.warnings());
  }

  void scoreTest(double value, double error) {
    score = value;
    standardError = error;
    test(value / error);
  }

  void waldTest(String name, double value, double error) {
    difference(name, value, error);
    standardError = error;
    test(value / error);
  }

  void test(double value) {
    z = value + 0.0; // never -0.0
    chiSquare = value * value;
  }

  void chiSquareTest(double value, int degreesOfFreedom) {
    chiSquare = value;
    df = degreesOfFreedom;
  }

  void difference(String name, double value, double error) {
    estimate(name, value, new Interval(value - margin(error), value + margin(error), level));
  }

  /** A ratio, whose interval is symmetric on the log scale. */
  void ratio(String name, double value, double errorOfLog) {
    double factor = StrictMath.exp(margin(errorOfLog));
    estimate(name, value, new Interval(value / factor, value * factor, level));
    standardErrorOfLog = errorOfLog;
  }

  void horizon(@Nullable Double time) {
    horizon = time;
  }

  void byArm(List<ByArm> figures) {
    byArm = List.copyOf(figures);
  }

  void counts(List<Count> groups) {
    counts = List.copyOf(groups);
  }

  void fit(Fit fit) {
    coefficients = fit.coefficients();
    workingCorrelation = fit.correlation();
    convergence = new Convergence(true, fit.steps());
  }

  void stratumEffects(List<StratumEffects.Unit> units, Convergence ending) {
    stratumEffects = StratumEffects.of(units, budget.unitsListed());
    convergence = ending;
  }

  /** An estimate beside a test: the test stands if it fails. */
  void tryEstimate(String name, Runnable estimation) {
    try {
      estimation.run();
    } catch (NotEstimableException e) {
      warn(name + " cannot be estimated: " + e.clause());
    }
  }

  void warn(List<String> clauses) {
    clauses.forEach(this::warn);
  }

  void warn(String clause) {
    String sentence = Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    if (!warnings.contains(sentence)) {
      warnings.add(sentence);
    }
  }

  MethodResult build(MethodRequest request, Snapshot snapshot) {
    NotEstimableException.unless(Double.isFinite(chiSquare), "the statistic is not finite");
    return new MethodResult(
        request.method(),
        request.title(),
        snapshot.pairsEntered(),
        snapshot.size(),
        snapshot.table().totalEvents(),
        estimand,
        estimate,
        interval,
        standardError,
        standardErrorOfLog,
        score,
        horizon,
        z,
        chiSquare,
        df,
        z == null ? null : Normal.upperTail(z),
        // Commons Math's gamma function is pure Java, so its bits are the same on any machine.
        z == null
            ? Gamma.regularizedGammaQ(df / 2.0, chiSquare / 2)
            : 2 * Normal.upperTail(Math.abs(z)),
        byArm,
        counts,
        coefficients,
        workingCorrelation,
        stratumEffects,
        convergence,
        List.copyOf(warnings));
  }

  private double margin(double error) {
    return Normal.upperQuantile((1 - level) / 2) * error;
  }

  private void estimate(String name, double value, Interval limits) {
    NotEstimableException.unless(
        Double.isFinite(limits.lower()) && Double.isFinite(limits.upper()),
        "the confidence interval has no finite limits");
    estimand = name;
    estimate = value;
    interval = limits;
  }
}

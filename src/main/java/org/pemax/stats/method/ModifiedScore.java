package org.pemax.stats.method;

import java.util.List;
import org.pemax.input.Field;
import org.pemax.stats.Sums;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.method.MethodResult.Convergence;

/**
 * Cheng's modified score test (5.2.5 and 5.2.6): the Cox score for treatment with one effect a
 * unit, over its randomisation variance. Effects may rightly diverge, so the iteration stops when
 * the statistic settles, whatever they do.
 */
record ModifiedScore(Randomised randomised) implements Procedure {
  private static final int MOST_STEPS = 10_000;
  private static final double LAST_CHANGE = 1e-9;

  /** How treatment was assigned, which decides the variance. */
  enum Randomised {
    /** His 5.2.5a. */
    WITHIN_UNIT,
    /** His 5.2.5b. */
    OVERALL
  }

  static ModifiedScore read(Field field) {
    return new ModifiedScore(field.choice("randomised", Randomised.WITHIN_UNIT));
  }

  @Override
  public String title() {
    return "Modified score test"
        + (randomised == Randomised.OVERALL ? " (randomised overall)" : "");
  }

  @Override
  public void run(Snapshot snapshot, ResultBuilder result) {
    Allocation allocation = new Allocation(snapshot);
    result.warn(allocation.checkUnits());
    UnitEffects fit = new UnitEffects(snapshot, allocation);
    long allowed = Math.min(MOST_STEPS, result.budget().memberSteps() / snapshot.size());
    int steps = 0;
    boolean converged = false;
    while (!converged && steps < allowed && fit.canStep()) {
      double score = fit.score();
      double chiSquare = chiSquare(fit);
      fit.step();
      steps++;
      // The score too: the chi-square alone stands still where the score passes through 0.
      converged =
          Math.abs(chiSquare(fit) - chiSquare) < LAST_CHANGE
              && Math.abs(fit.score() - score) < LAST_CHANGE * Math.sqrt(variance(fit));
    }
    result.scoreTest(fit.score(), Sums.standardError(variance(fit), 1));
    List<StratumEffects.Unit> effects = fit.effects();
    result.stratumEffects(effects, new Convergence(converged, steps));
    if (!converged && steps == allowed && allowed < MOST_STEPS) {
      result.warn(
          "the iteration was stopped after %s steps, the most that a look spends on this many members. The result is that of the last step; pemax test on the look's snapshot runs it to the end"
              .formatted(steps));
    } else if (!converged) {
      result.warn(
          "the iteration did not converge in %s steps: some effects grow without limit, as when a unit's members all fail before any other's. The result is that of the last step; the classical log-rank stratified by pair is its limit if all do"
              .formatted(steps));
    }
  }

  private double variance(UnitEffects fit) {
    return randomised == Randomised.OVERALL ? fit.overallVariance() : fit.withinVariance();
  }

  private double chiSquare(UnitEffects fit) {
    return fit.score() * fit.score() / variance(fit);
  }
}

package org.pemax.simulation.conditional;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookResult;
import org.pemax.input.BadInputException;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.Hazards;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;
import org.pemax.simulation.PiecewiseHazard;
import org.pemax.simulation.conditional.ConditionalPower.Chance;
import org.pemax.stats.covariance.Estimator;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Snapshot;

/**
 * Conditional power, by simulating the rest of the trial from a look's snapshot. Each replicate has
 * its own random stream, which the three effects share, so the number of threads changes no bit.
 */
public final class Forecast {
  private static final int MOST_REPLICATES = 2000;
  private static final int FEWEST_REPLICATES = 100;

  /** The work allowed for one effect; a unit of it is about one member at one look. */
  private static final double BUDGET = 2e7;

  private final Protocol protocol;
  private final Scenario design;
  private final List<LookResult> looks;
  private final Dependence dependence;
  private final TrialSoFar trial;
  private final RemainingAccrual accrual;
  private final LaterLooks later;
  private final int replicates;

  /**
   * Refuses, with a sentence for the board, if the protocol allows no simulation.
   *
   * @param looks all so far, the last of which saw the snapshot
   */
  public Forecast(Protocol protocol, List<LookResult> looks, Snapshot snapshot) {
    Scenario planned = protocol.design();
    if (planned == null) {
      throw new BadInputException(
          "It needs a \"design\" in the protocol, with the planned pairs, accrual, hazards and"
              + " dependence.");
    }
    BadInputException.require(
        protocol.statistics().stream()
            .flatMap(statistic -> statistic.columns().stream())
            .allMatch("pair"::equals),
        "A monitored statistic has strata or covariates, and the design does not say how these bear"
            + " on the hazard.");
    this.protocol = protocol;
    this.looks = looks;
    design = planned;
    dependence =
        new DependenceCheck(snapshot)
            .against(design.dependence().kendallTau()).stream()
                .mapToObj(tau -> new Dependence(Dependence.Model.CLAYTON, tau))
                .findFirst()
                .orElse(design.dependence());
    replicates = affordableReplicates(Math.max(snapshot.size(), design.members()));
    double visitEvery = Objects.requireNonNullElse(design.visitEvery(), 0.0);
    trial = new TrialSoFar(snapshot, protocol.layout().scale(), visitEvery);
    accrual = RemainingAccrual.of(design, trial);
    later = new LaterLooks(protocol, looks, trial);
  }

  /** The current trend is this hazard ratio; null if it has no estimate. */
  public ConditionalPower power(@Nullable Double hazardRatio) {
    return new ConditionalPower(
        chance(design.hazards(), replicates),
        hazardRatio == null ? null : chance(fitted(hazardRatio), replicates),
        chance(fitted(1), replicates),
        replicates,
        new Assumptions(protocol, design, trial, accrual).sentences(hazardRatio, dependence));
  }

  /** The chance of crossing in favour of treatment, if these hazards are the true ones. */
  public Chance chance(Hazards hazards, int count) {
    Scenario scenario = design.withHazards(hazards).withDependence(dependence);
    Continuation rest = new Continuation(protocol, scenario, trial, accrual);
    SplitMix64 root = new SplitMix64(protocol.seed() ^ (long) looks.size() << 56);
    long[] seeds = root.longs(count).toArray();
    long crossings =
        IntStream.range(0, count).parallel().filter(r -> crosses(rest, seeds[r])).count();
    return Chance.of(crossings, count);
  }

  private boolean crosses(Continuation rest, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    long boundarySeed = random.nextLong();
    return later.crossForTreatment(rest.draw(random), boundarySeed);
  }

  /** The design's control hazard at this ratio, scaled to expect as many events as were seen. */
  private Hazards fitted(double hazardRatio) {
    PiecewiseHazard planned = new PiecewiseHazard(design.hazards(), Arm.CONTROL);
    double expected = 0;
    for (int i = 0; i < trial.size(); i++) {
      expected +=
          (trial.members.treated()[i] ? hazardRatio : 1) * planned.cumulative(trial.timeAtRisk(i));
    }
    int events = looks.get(looks.size() - 1).events();
    double level = events == 0 || expected == 0 ? 1 : events / expected;
    List<Double> control = design.hazards().control().stream().map(rate -> level * rate).toList();
    return new Hazards(design.hazards().changePoints(), control, control).proportional(hazardRatio);
  }

  /** Counted in work, never by the clock, so that a replay runs the same number. */
  private int affordableReplicates(int members) {
    double perEarlierLook = protocol.covariance() == Estimator.ANDREI_MURRAY ? 1 : 0.02;
    double work = members;
    for (int look = looks.size() + 1; look <= protocol.looks().size(); look++) {
      double dimensions = (double) look * protocol.statistics().size();
      work += members * (1 + perEarlierLook * look) + dimensions * dimensions;
    }
    BadInputException.require(
        BUDGET / work >= FEWEST_REPLICATES,
        "With so many members and looks to come, 100 simulated trials would exceed the work"
            + " allowed for one look.");
    return (int) Math.min(MOST_REPLICATES, BUDGET / work);
  }
}

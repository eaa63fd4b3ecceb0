package org.pemax.simulation.conditional;

import org.apache.commons.rng.UniformRandomProvider;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;
import org.pemax.simulation.ClaytonUnit;
import org.pemax.simulation.PiecewiseHazard;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Dataset;

/** Draws the rest of a trial under one scenario. The members seen so far keep their places. */
final class Continuation {
  /** Ends follow-up that nothing else would end, at a date that the calendar can hold. */
  private static final double LONGEST_DAYS = 365_250;

  private final TrialSoFar trial;
  private final RemainingAccrual accrual;
  private final Scenario scenario;
  private final PiecewiseHazard treatment;
  private final PiecewiseHazard control;
  private final double longest;

  /** Each member's cumulative hazard at its event, or as far as it is known to be free of one. */
  private final double[] hazardSoFar;

  Continuation(Protocol protocol, Scenario scenario, TrialSoFar trial, RemainingAccrual accrual) {
    this.trial = trial;
    this.accrual = accrual;
    this.scenario = scenario;
    treatment = new PiecewiseHazard(scenario.hazards(), Arm.TREATMENT);
    control = new PiecewiseHazard(scenario.hazards(), Arm.CONTROL);
    longest = LONGEST_DAYS / protocol.layout().timeUnit().days();
    hazardSoFar = new double[trial.size()];
    for (int i = 0; i < hazardSoFar.length; i++) {
      hazardSoFar[i] = hazard(trial.members.treated()[i]).cumulative(trial.timeAtRisk(i));
    }
  }

  Dataset draw(UniformRandomProvider random) {
    int most = trial.size() + accrual.units() * (1 + scenario.controls());
    Dataset.Columns members = TrialSoFar.resized(trial.members, most);
    ClaytonUnit unit = new ClaytonUnit(scenario.dependence().kendallTau());
    followUp(members, unit, random);
    int size = enrol(members, unit, random);
    return trial.dataset(size == most ? members : TrialSoFar.resized(members, size));
  }

  private void followUp(Dataset.Columns members, ClaytonUnit unit, UniformRandomProvider random) {
    int end = 0;
    while (end < trial.size()) {
      int start = end;
      unit.reset();
      for (; end < trial.size() && members.unit()[end] == members.unit()[start]; end++) {
        unit.observe(hazardSoFar[end], members.event()[end]);
      }
      for (int i = start; i < end; i++) {
        if (trial.followed[i]) {
          finish(members, i, unit.draw(hazardSoFar[i], exponential(random)), random);
        }
      }
    }
  }

  /** Returns the number of members, old and new. */
  private int enrol(Dataset.Columns members, ClaytonUnit unit, UniformRandomProvider random) {
    int size = trial.size();
    for (int added = 0; added < accrual.units(); added++) {
      double wait = random.nextDouble() * accrual.duration() * trial.calendarSteps();
      double entry = trial.cutoff.value() + (trial.cutoff.dated() ? Math.floor(wait) + 1 : wait);
      unit.reset();
      for (int place = 0; place <= scenario.controls(); place++) {
        if (random.nextDouble() >= scenario.missing()) {
          members.unit()[size] = trial.units + added;
          members.treated()[size] = place == 0;
          members.entry()[size] = entry;
          finish(members, size++, unit.draw(0, exponential(random)), random);
        }
      }
    }
    return size;
  }

  /** Follows a member from its present time to its event, or to its loss if that comes first. */
  private void finish(
      Dataset.Columns members, int i, double hazardAtEvent, UniformRandomProvider random) {
    boolean treated = members.treated()[i];
    double event = scenario.foundAt(hazard(treated).timeAt(hazardAtEvent));
    double rate = scenario.loss().rate(Arm.of(treated));
    double stay = rate == 0 ? longest : Math.min(longest, exponential(random) / rate);
    double loss = members.time()[i] + stay;
    members.time()[i] = Math.min(event, loss);
    members.event()[i] = event <= loss;
  }

  private PiecewiseHazard hazard(boolean treated) {
    return treated ? treatment : control;
  }

  private static double exponential(UniformRandomProvider random) {
    return -StrictMath.log(1 - random.nextDouble());
  }
}

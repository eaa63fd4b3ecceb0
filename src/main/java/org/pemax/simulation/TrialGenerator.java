package org.pemax.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.Scenario;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;

/**
 * Draws a design's trials. Each has a random stream of its own, used unit by unit, so designs that
 * differ only in size or hazards share their random numbers, and a power curve comes out smooth.
 */
public final class TrialGenerator {
  private final Design design;
  private final Scenario scenario;
  private final CalendarTime start;
  private final PiecewiseHazard treatment;
  private final PiecewiseHazard control;
  private final long firstStream;

  public TrialGenerator(Design design, long seed) {
    this.design = design;
    scenario = design.scenario();
    start = design.start();
    treatment = new PiecewiseHazard(scenario.hazards(), Arm.TREATMENT);
    control = new PiecewiseHazard(scenario.hazards(), Arm.CONTROL);
    // Scrambled, so that neighbouring seeds share no trial.
    firstStream = new SplitMix64(seed).next();
  }

  /** The trial with this number; always the same one. */
  public SimulatedTrial trial(int number) {
    SplitMix64 seeds = new SplitMix64(firstStream + number);
    Draw draw = new Draw(new XoRoShiRo128PlusPlus(seeds.next(), seeds.next()));
    for (int unit = 0; unit < scenario.pairs(); unit++) {
      draw.addUnit(unit);
    }
    return draw.trial(seeds.next());
  }

  /** One trial in the making. */
  private final class Draw {
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;
    private final ClaytonUnit clayton = new ClaytonUnit(scenario.dependence().strength());
    private final double shared = Math.sqrt(scenario.dependence().strength());
    private final double own = Math.sqrt(1 - scenario.dependence().strength());
    private final double[] cumulativeHazards = new double[1 + scenario.controls()];
    private final int[] units = new int[scenario.members()];
    private final boolean[] treated = new boolean[units.length];
    private final double[] entries = new double[units.length];
    private final double[] times = new double[units.length];
    private final boolean[] events = new boolean[units.length];
    private final double[] delays = new double[scenario.reportingDelay() > 0 ? units.length : 0];
    private int size;

    Draw(UniformRandomProvider random) {
      this.random = random;
      normal = ZigguratSampler.NormalizedGaussian.of(random);
      exponential = ZigguratSampler.Exponential.of(random);
    }

    void addUnit(int unit) {
      double wait = random.nextDouble() * scenario.accrual().duration();
      double entry =
          start.value()
              + (start.dated()
                  ? Math.floor(wait * design.protocol().layout().timeUnit().days())
                  : wait);
      if (scenario.dependence().model() == Dependence.Model.MORAN) {
        drawMoran();
      } else {
        drawClayton();
      }
      for (int member = 0; member < cumulativeHazards.length; member++) {
        if (scenario.missing() == 0 || random.nextDouble() >= scenario.missing()) {
          units[size] = unit;
          entries[size] = entry;
          addMember(Arm.of(member == 0), cumulativeHazards[member]);
        }
      }
    }

    private void drawMoran() {
      double v1 = normal.sample();
      double v2 = normal.sample();
      double v3 = shared * v1 + own * normal.sample();
      double v4 = shared * v2 + own * normal.sample();
      cumulativeHazards[0] = (v1 * v1 + v2 * v2) / 2;
      cumulativeHazards[1] = (v3 * v3 + v4 * v4) / 2;
    }

    private void drawClayton() {
      clayton.reset();
      for (int member = 0; member < cumulativeHazards.length; member++) {
        cumulativeHazards[member] = clayton.draw(0, exponential.sample());
      }
    }

    private void addMember(Arm arm, double cumulativeHazard) {
      double event =
          scenario.foundAt((arm == Arm.TREATMENT ? treatment : control).timeAt(cumulativeHazard));
      double lossRate = scenario.loss().rate(arm);
      double lost = lossRate == 0 ? Double.MAX_VALUE : exponential.sample() / lossRate;
      treated[size] = arm == Arm.TREATMENT;
      events[size] = event <= lost;
      times[size] = events[size] ? event : lost;
      if (delays.length > 0) {
        delays[size] = exponential.sample() * scenario.reportingDelay();
      }
      size++;
    }

    SimulatedTrial trial(long boundarySeed) {
      Dataset.Columns columns =
          size == units.length
              ? new Dataset.Columns(units, treated, entries, times, events)
              : new Dataset.Columns(
                  Arrays.copyOf(units, size),
                  Arrays.copyOf(treated, size),
                  Arrays.copyOf(entries, size),
                  Arrays.copyOf(times, size),
                  Arrays.copyOf(events, size));
      return new SimulatedTrial(design, columns, delays, boundarySeed);
    }
  }
}

package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import org.pemax.input.Figures;
import org.pemax.protocol.Protocol;
import org.pemax.stats.boundary.BoundaryMethod;

/** What a reader should know beside a simulation's numbers. */
final class SimulationWarnings {
  private static final double TOLERATED_EXCESS = 1.05;

  private SimulationWarnings() {}

  static List<String> of(Design design, OperatingCharacteristics own) {
    Protocol protocol = design.protocol();
    List<String> warnings = new ArrayList<>();
    Estimate rejection = own.rejection();
    if (design.scenario().hazards().noEffect()
        && rejection.value() - 2 * rejection.standardError()
            > TOLERATED_EXCESS * protocol.alpha()) {
      warnings.add(
          "The type I error is over 1.05 times alpha, by more than two standard errors: the"
              + " normal approximation is poor for this design."
              + (protocol.skewCorrection()
                  ? ""
                  : " If the arms differ in size or loss, try skewCorrection in the protocol."));
    }
    if (own.unfinished().value() > 0) {
      warnings.add(
          Figures.significant(100 * own.unfinished().value(), 3)
              + "% of the trials never reach the events for their final look. They count as not"
              + " crossing, and as ending at their latest look. Plan fewer events or more pairs,"
              + " or give the last look a notAfter.");
    }
    if (!SimulatedProtocol.of(protocol).statistics().equals(protocol.statistics())) {
      warnings.add(
          "Simulated members have no covariates, so the statistics ran without their strata and"
              + " adjustment.");
    }
    if (protocol.futility() != null) {
      warnings.add("The futility rule is non-binding, so no simulated trial stopped for it.");
    }
    if (protocol.boundaryMethod() == BoundaryMethod.PLAIN) {
      warnings.add("Boundaries came from line sampling, without the noise of the plain method.");
    }
    return List.copyOf(warnings);
  }
}

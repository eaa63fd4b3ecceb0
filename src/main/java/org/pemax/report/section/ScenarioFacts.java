package org.pemax.report.section;

import java.util.List;
import java.util.stream.Collectors;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.Hazards;
import org.pemax.protocol.Scenario;
import org.pemax.report.document.Facts;
import org.pemax.simulation.Design;

/** What a simulation assumed. A setting that has no effect gets no line. */
final class ScenarioFacts {
  private ScenarioFacts() {}

  static Facts of(Design design) {
    Scenario scenario = design.scenario();
    String unit = " " + Names.of(design.protocol().layout().timeUnit());
    Hazards hazards = scenario.hazards();
    Scenario.Loss loss = scenario.loss();
    Double visits = scenario.visitEvery();
    return new Facts()
        .add("Accrual", "evenly over " + Figures.plain(scenario.accrual().duration()) + unit)
        .add("Control hazard", listed(hazards.control()))
        .add("Treatment hazard", listed(hazards.treatment()))
        .add(
            "Hazards change at",
            hazards.changePoints().isEmpty() ? null : listed(hazards.changePoints()) + unit)
        .add("Dependence in a pair", dependence(scenario.dependence()))
        .add(
            "Loss rate",
            loss.equals(Scenario.Loss.NONE)
                ? null
                : "%s under control, %s under treatment"
                    .formatted(Figures.plain(loss.control()), Figures.plain(loss.treatment())))
        .add("Time between visits", visits == null ? null : Figures.plain(visits) + unit)
        .add(
            "Chance of an absent member",
            scenario.missing() == 0 ? null : Figures.plain(scenario.missing()))
        .add(
            "Mean reporting delay",
            scenario.reportingDelay() == 0 ? null : Figures.plain(scenario.reportingDelay()) + unit)
        .add("Controls a set", scenario.controls() == 1 ? null : scenario.controls());
  }

  private static String dependence(Dependence dependence) {
    String model =
        switch (dependence.model()) {
          case MORAN -> "Moran, correlation ";
          case CLAYTON -> "Clayton, Kendall's tau ";
        };
    return dependence.strength() == 0 ? "none" : model + Figures.plain(dependence.strength());
  }

  private static String listed(List<Double> values) {
    return values.stream().map(Figures::plain).collect(Collectors.joining(", "));
  }
}

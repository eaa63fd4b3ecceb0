package org.pemax.simulation.conditional;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Scenario;

/** What a forecast takes for granted, in words for the board. */
record Assumptions(Protocol protocol, Scenario design, TrialSoFar trial, RemainingAccrual accrual) {

  List<String> sentences(@Nullable Double hazardRatio, Dependence used) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Conditional power is the share of simulated continuations that cross in favour of"
            + " treatment at a later planned look. None of them stops for futility.");
    sentences.add(
        "The design effect takes the design's hazards as they are. The current trend and no effect"
            + " scale its control hazard to the events seen so far.");
    sentences.add(
        hazardRatio == null
            ? "There is no current trend, because the hazard ratio has no estimate."
            : "The current trend takes the estimated hazard ratio, %s, as true and constant."
                .formatted(Figures.significant(hazardRatio, 3)));
    sentences.add(used.equals(design.dependence()) ? plannedDependence() : fittedDependence(used));
    sentences.add(members());
    if (trial.eventFree(false) > trial.eventFree(true)) {
      sentences.add(
          "Caution: most members without an event are taken as lost. If they are only between"
              + " visits, these figures are wrong, and the design needs \"visitEvery\".");
    }
    sentences.add(
        "Loss to follow-up and visits are as in the design, and events are reported at once. If"
            + " the last look's event count is never reached, it is held at the last event.");
    return List.copyOf(sentences);
  }

  private String plannedDependence() {
    Dependence dependence = design.dependence();
    if (dependence.strength() == 0) {
      return "The members of a pair are taken as independent, because the design gives no dependence.";
    }
    return "Each member's future is drawn given what its pair has shown, under Clayton dependence with Kendall's tau %s, that of the design%s."
        .formatted(
            Figures.significant(dependence.kendallTau(), 3),
            dependence.model() == Dependence.Model.MORAN ? "'s Moran model" : "");
  }

  private String fittedDependence(Dependence fitted) {
    return "Each member's future is drawn given what its pair has shown, under Clayton dependence with Kendall's tau %s. That is fitted to the data, which contradict the design's %s."
        .formatted(
            Figures.fixed(fitted.kendallTau(), 2),
            Figures.fixed(design.dependence().kendallTau(), 2));
  }

  private String members() {
    String entering =
        accrual.units() == 0
            ? "Accrual is taken as closed."
            : "Pairs still to enter: %s, at the planned rate, over %s %s."
                .formatted(
                    accrual.units(),
                    Figures.significant(accrual.duration(), 3),
                    Names.of(protocol.layout().timeUnit()));
    return "Members still at risk: %s. Taken as lost, because their follow-up ends %sbefore the cut-off: %s. %s"
        .formatted(
            trial.eventFree(true),
            design.visitEvery() == null ? "" : "over one visit interval ",
            trial.eventFree(false),
            entering);
  }
}

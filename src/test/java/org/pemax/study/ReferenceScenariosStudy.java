package org.pemax.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.pemax.simulation.SimulationResult;
import org.pemax.testing.Fixtures;
import org.pemax.testing.Simulations;

/** Runs each reference scenario in full; fails if one is over four combined errors away. */
public final class ReferenceScenariosStudy {
  private ReferenceScenariosStudy() {}

  public static void main(String[] args) {
    System.out.println("| Scenario | Trials | Rejection rate | Reference | Errors apart |");
    System.out.println("| --- | --- | --- | --- | --- |");
    boolean agree = true;
    for (JsonNode scenario : Fixtures.reference("scenarios.json")) {
      SimulationResult result =
          Simulations.run(Simulations.with(scenario.get("request"), "'compare': false"));
      double distance = Simulations.distance(result, scenario.get("expected"));
      agree &= Math.abs(distance) <= 4;
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %s | %.4f | %.1f |%n",
          scenario.get("name").asText(),
          result.replicates(),
          Simulations.cell(result.methods().get(0).rejection()),
          scenario.at("/expected/rejectionRate").asDouble(),
          distance);
    }
    System.exit(agree ? 0 : 1);
  }
}

package org.pemax.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.OperatingCharacteristics;
import org.pemax.testing.Simulations;

/** How much power PEMAX gives up to the better of its two statistics. */
public final class PowerCostStudy {
  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'timeUnit': 'years', 'information': {'calendar': {'start': 0, 'end': 2}},
            'spending': {'function': 'obrien-fleming', 'basis': 'overall'},
            'looks': [{'cutoff': 0.5}, {'cutoff': 1}, {'cutoff': 2}]},
          'pairs': 100, 'accrual': {'duration': 0.25},
          'dependence': {'model': 'moran', 'correlation': 0.25}, 'replicates': 20000
          """);

  private PowerCostStudy() {}

  public static void main(String[] args) {
    System.out.println(
        "| Hazards | PEMAX | PWLR | PWKM | PEMAX, unpaired | Given up to the better |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    run("Proportional: 0.65", "'control': [1], 'treatment': [0.65]");
    run(
        "Crossing late: 0.6, then 1 from 1, then 2 from 1.65",
        "'changePoints': [1, 1.65], 'control': [1, 1, 1], 'treatment': [0.6, 1, 2]");
    run(
        "Crossing early: 0.4, then 1.3 from 0.6",
        "'changePoints': [0.6], 'control': [1, 1], 'treatment': [0.4, 1.3]");
    run(
        "Delayed: 1, then 0.4 from 0.4",
        "'changePoints': [0.4], 'control': [1, 1], 'treatment': [1, 0.4]");
  }

  private static void run(String name, String hazards) {
    List<OperatingCharacteristics> methods =
        Simulations.run(Simulations.with(BASE, "'hazards': {" + hazards + "}")).methods();
    Estimate logRank = methods.get(1).gainOverProtocol();
    Estimate kaplanMeier = methods.get(2).gainOverProtocol();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.4f | %.4f | %.4f | %.4f | %s |%n",
        name,
        methods.get(0).rejection().value(),
        methods.get(1).rejection().value(),
        methods.get(2).rejection().value(),
        methods.get(3).rejection().value(),
        Simulations.cell(logRank.value() > kaplanMeier.value() ? logRank : kaplanMeier));
  }
}

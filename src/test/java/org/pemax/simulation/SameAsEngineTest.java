package org.pemax.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.engine.CompletedLook;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.Monitor.Outcome;
import org.pemax.simulation.SimulatedTrial.Stage;
import org.pemax.testing.Simulations;

/** What is simulated is what decides: each method against full looks at the same trials. */
class SameAsEngineTest {
  private static final int TRIALS = 12;

  /** A simulated trial's boundary is less exact, so this close to it either outcome is right. */
  private static final double TOO_CLOSE = 0.01;

  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'timeUnit': 'years', 'spending': {'function': 'pocock'},
            'looks': [{'events': 2}, {'events': 30}, {'events': 60}]},
          'pairs': 50, 'accrual': {'duration': 1}, 'hazards': {'control': [1], 'treatment': [0.6]},
          'dependence': {'model': 'moran', 'correlation': 0.4}
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'seed': 1",
        "'seed': 2, 'protocol': {'sides': 1, 'alpha': 0.025, 'covariance': 'andrei-murray'}",
        "'seed': 3, 'protocol': {'combination': [1, 2]}, 'reportingDelay': 0.2, 'missing': 0.1"
      })
  void eachMethodStopsWhereTheEngineDoes(String changes) {
    SimulationRequest request = Simulations.request(Simulations.with(BASE, changes));
    List<Method> methods = Method.of(request.design().protocol(), true);
    TrialGenerator generator = new TrialGenerator(request.design(), request.seed());
    int compared = 0;
    int crossed = 0;
    for (int number = 0; number < TRIALS; number++) {
      SimulatedTrial trial = generator.trial(number);
      List<Outcome> outcomes = TrialRun.of(trial, methods).outcomes();
      for (int m = 0; m < methods.size(); m++) {
        List<LookResult> looks = looksUntilStop(protocolOf(methods.get(m)), trial);
        if (looks.stream().noneMatch(SameAsEngineTest::tooClose)) {
          LookResult last = looks.get(looks.size() - 1);
          Stage stage = outcomes.get(m).stage();
          assertEquals(last.favours(), outcomes.get(m).favours());
          assertEquals(last.cutoff(), stage.cutoff());
          assertEquals(last.look(), stage.look() + 1);
          assertEquals(last.events(), stage.events());
          assertEquals(last.pairs(), stage.pairs());
          compared++;
          crossed += last.crossed() ? 1 : 0;
        }
      }
    }
    assertTrue(compared >= 0.9 * TRIALS * methods.size(), "compared " + compared);
    assertTrue(crossed >= 10 && compared - crossed >= 10, "crossed " + crossed);
  }

  private static Protocol protocolOf(Method method) {
    return method.count() > 1
        ? method.protocol()
        : method.protocol().with("combination", null).with("statistics", method.statistics());
  }

  private static List<LookResult> looksUntilStop(Protocol protocol, SimulatedTrial trial) {
    List<CompletedLook> looks = new ArrayList<>();
    for (Stage stage : trial.stages()) {
      looks.add(LookEngine.run(protocol, looks, trial.snapshot(stage.cutoff()), stage.last()));
      if (looks.get(looks.size() - 1).result().crossed()) {
        break;
      }
    }
    return looks.stream().map(CompletedLook::result).toList();
  }

  private static boolean tooClose(LookResult look) {
    return look.boundary() != null && Math.abs(look.combined() - look.boundary()) < TOO_CLOSE;
  }
}

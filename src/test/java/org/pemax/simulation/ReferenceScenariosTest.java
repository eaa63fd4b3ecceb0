package org.pemax.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pemax.testing.Fixtures;
import org.pemax.testing.Simulations;

/** The reference scenarios with fewer trials; {@code deploy/study reference-scenarios} runs all. */
class ReferenceScenariosTest {
  @TestFactory
  Stream<DynamicTest> agreeWithinFourCombinedStandardErrors() {
    return StreamSupport.stream(Fixtures.reference("scenarios.json").spliterator(), false)
        .map(one -> DynamicTest.dynamicTest(one.get("name").asText(), () -> check(one)));
  }

  private static void check(JsonNode scenario) {
    SimulationResult result =
        Simulations.run(
            Simulations.with(scenario.get("request"), "'replicates': 2500, 'compare': false"));
    assertEquals(0, Simulations.distance(result, scenario.get("expected")), 4);
  }
}

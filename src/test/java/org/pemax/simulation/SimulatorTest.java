package org.pemax.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.input.Json;
import org.pemax.testing.Simulations;

class SimulatorTest {
  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'timeUnit': 'years', 'looks': [{'events': 25}, {'events': 50}]},
          'pairs': 40, 'accrual': {'duration': 1}, 'hazards': {'control': [1], 'treatment': [0.6]},
          'dependence': {'model': 'moran', 'correlation': 0.6}, 'replicates': 600
          """);
  private static final String CURVE = "'curve': {'over': 'pairs', 'values': [20, 40, 80]}";

  @Test
  void aSeedGivesTheSameBitsOnAnyNumberOfThreads() {
    SimulationRequest request = Simulations.request(BASE);
    SimulationResult alone = Simulator.run(request, Execution.on(1));
    assertEquals(alone, Simulator.run(request, Execution.on(2)));
    assertEquals(alone, Simulator.run(request, Execution.on(7)));
    assertNotEquals(alone.methods(), run("'seed': 2").methods());
  }

  @Test
  void theStandardErrorsMatchTheSpreadBetweenSeeds() {
    List<OperatingCharacteristics> runs =
        IntStream.range(0, 200)
            .mapToObj(seed -> run("'replicates': 50, 'compare': false, 'seed': " + seed))
            .map(result -> result.methods().get(0))
            .toList();
    assertHonest(runs.stream().map(OperatingCharacteristics::rejection).toList());
    assertHonest(runs.stream().map(OperatingCharacteristics::duration).toList());
  }

  @Test
  void eachComparisonEqualsItsOwnProtocolRunAlone() {
    List<OperatingCharacteristics> methods = run("").methods();
    assertEquals(
        List.of("PEMAX", "PWLR", "PWKM", "PEMAX, unpaired", "PWLR, unpaired", "PWKM, unpaired"),
        methods.stream().map(OperatingCharacteristics::label).toList());
    assertEquals(List.of(methods.get(0)), run("'compare': false").methods());
    OperatingCharacteristics alone =
        run("'protocol': {'paired': false, 'statistics': [{'type': 'kaplan-meier'}]}")
            .methods()
            .get(0);
    assertEquals(alone.crossingsByLook(), methods.get(5).crossingsByLook());
    assertEquals(alone.duration(), methods.get(5).duration());
    Estimate gain = methods.get(3).gainOverProtocol();
    assertTrue(gain.value() < -4 * gain.standardError(), "ignoring the pairs costs power");
  }

  @Test
  void thePartsAddUp() {
    SimulationResult result = run("");
    OperatingCharacteristics own = result.methods().get(0);
    double rate = result.rejectionRate();
    assertEquals(rate, own.crossingsByLook().stream().mapToDouble(Estimate::value).sum(), 1e-12);
    assertEquals(rate, own.drivers().stream().mapToDouble(one -> one.share().value()).sum(), 1e-12);
    assertEquals(50 - 25 * own.crossingsByLook().get(0).value(), own.events().value(), 1e-9);
    assertEquals(new Estimate(50, 0), result.looks().get(1).events());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void aHarmfulTreatmentCrossesAgainstIt() {
    OperatingCharacteristics own =
        run("'hazards': {'control': [0.2], 'treatment': [1]}, 'replicates': 100").methods().get(0);
    assertTrue(own.rejection().value() > 0.95);
    assertEquals(0, own.favouringTreatment().value());
  }

  @Test
  void aLateEffectIsFoundByTheStatisticThatWeighsItLate() {
    List<OperatingCharacteristics.Driver> drivers =
        run("'protocol': {'statistics': [{'type': 'log-rank', 'weight': 'gehan'},"
                + " {'type': 'log-rank', 'weight': 'fleming-harrington', 'gamma': 1}]},"
                + " 'hazards': {'changePoints': [0.4], 'control': [1, 1], 'treatment': [1, 0.1]}")
            .methods()
            .get(0)
            .drivers();
    assertTrue(drivers.get(1).share().value() > 10 * drivers.get(0).share().value());
  }

  @Test
  void aCurveRisesThroughTheDesignItself() {
    SimulationResult result = run("'compare': false, " + CURVE);
    List<Estimate> power = result.curve().series().get(0).rejection();
    assertEquals(result.rejectionRate(), power.get(1).value());
    assertTrue(power.get(0).value() + 0.1 < power.get(1).value());
    assertTrue(power.get(1).value() + 0.1 < power.get(2).value());

    result = run("'compare': false, 'curve': {'over': 'hazard-ratio', 'values': [0.6, 1]}");
    power = result.curve().series().get(0).rejection();
    assertEquals(result.rejectionRate(), power.get(0).value());
    assertEquals(0.05, power.get(1).value(), 4 * power.get(1).standardError());
  }

  @Test
  void progressRisesToOne() {
    List<Double> shares = new ArrayList<>();
    Simulator.run(
        Simulations.request(Simulations.with(BASE, "'replicates': 50, " + CURVE)),
        new Execution(3, shares::add, () -> false));
    assertEquals(shares.stream().sorted().toList(), shares);
    assertEquals(1, shares.get(shares.size() - 1));
  }

  @Test
  void cancellingStopsEveryThreadAtItsNextTrial() {
    SimulationRequest request =
        Simulations.request(Simulations.with(BASE, "'replicates': 9000000"));
    AtomicInteger asked = new AtomicInteger();
    Execution execution = new Execution(3, share -> {}, () -> asked.incrementAndGet() > 20);
    assertThrows(CancellationException.class, () -> Simulator.run(request, execution));
    assertTrue(asked.get() <= 23);

    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Simulator.run(request, Execution.on(2)));
    assertTrue(Thread.interrupted());
  }

  @Test
  void trialsThatNeverReachTheirFinalLookAreReported() {
    SimulationResult result = run("'pairs': 15");
    OperatingCharacteristics own = result.methods().get(0);
    assertEquals(1, own.unfinished().value() + own.rejection().value(), 1e-12);
    assertNull(result.looks().get(1).events());
    assertTrue(result.warnings().get(0).contains("never reach the events for their final look"));
  }

  @Test
  void statisticsRunWithoutColumnsThatAreNotSimulated() {
    String protocol = "'replicates': 50, 'protocol': {'statistics': [{'type': 'log-rank'%s}]}";
    SimulationResult result =
        run(protocol.formatted(", 'strata': ['site'], 'covariates': ['age']"));
    assertEquals(run(protocol.formatted("")).methods(), result.methods());
    assertTrue(result.warnings().get(0).contains("without their strata"));
  }

  @Test
  void theProtocolsDesignFillsGapsAndARequestReadsBack() {
    SimulationRequest request =
        Simulations.request(
            Simulations.json(
                """
                'protocol': {'design': {'pairs': 9, 'accrual': {'duration': 2}, 'loss': 0.1,
                  'hazards': {'control': [1], 'treatment': [1]}}}, 'pairs': 12,
                """
                    + CURVE));
    assertEquals(request.design().protocol().design().withPairs(12), request.design().scenario());
    assertEquals(request, Simulations.request(Json.parse(Json.write(request), "It")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'pairs': 1, 'protocol': {'looks': []}, 'missing': 0.9",
        "'replicates': 1",
        "'hazards': {'control': [1], 'treatment': [0]}, 'protocol': {'looks': [{'cutoff': 3}]}",
        "'protocol': {'looks': [{'cutoff': -1}]}",
        "'visitEvery': 1000, 'accrual': {'duration': 0}",
        "'hazards': {'control': [1e9], 'treatment': [1e-12]}, 'reportingDelay': 1e9",
        "'protocol': {'looks': [{'after': 'P6M'}, {'events': 50, 'notAfter': '2022-01-01'}]},"
            + " 'accrual': {'duration': 1, 'start': '2020-01-01'}, 'reportingDelay': 0.1",
        "'protocol': {'statistics': [{'type': 'fixed-time', 'time': 0.5},"
            + " {'type': 'log-rank', 'strata': ['pair']}]}"
      })
  void anOddDesignGivesFiniteNumbers(String changes) {
    String json =
        Json.write(
            Simulations.run(Simulations.with(Simulations.with(BASE, "'replicates': 30"), changes)));
    assertFalse(json.contains("NaN") || json.contains("Infinity"), json);
  }

  /** With 200 runs a standard deviation has a relative error of 0.05. */
  private static void assertHonest(List<Estimate> estimates) {
    double spread = StatUtils.variance(estimates.stream().mapToDouble(Estimate::value).toArray());
    double claimed =
        StatUtils.mean(
            estimates.stream().mapToDouble(one -> Math.pow(one.standardError(), 2)).toArray());
    assertEquals(1, Math.sqrt(spread / claimed), 0.2);
  }

  private static SimulationResult run(String changes) {
    return Simulations.run(Simulations.with(BASE, changes));
  }
}

package org.pemax.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.simulation.SizeResult.Size;
import org.pemax.stats.Normal;
import org.pemax.testing.Simulations;

class SizeSearchTest {
  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'looks': [{'events': 10}, {'events': 20}]}, 'pairs': 20,
          'accrual': {'duration': 1}, 'hazards': {'control': [1], 'treatment': [0.5]},
          'dependence': {'model': 'clayton', 'tau': 0.5}, 'replicates': 1000
          """);

  @Test
  void unrelatedMembersNeedSchoenfeldsEvents() {
    SizeResult result =
        size(
            "'protocol': {'looks': [{'events': 20}], 'statistics': [{'type': 'log-rank'}]},"
                + " 'dependence': null, 'power': 0.8, 'replicates': 3000, 'compare': false");
    double events = 4 * Math.pow((Normal.quantile(0.975) + Normal.quantile(0.8)) / Math.log(2), 2);
    // Here events equal pairs. The formula is known to fall a few percent short at this effect.
    assertEquals(1.03 * events, result.events(), 4 * result.sizes().get(0).pairsStandardError());
  }

  @Test
  void theSizeKeepsItsPowerOnOtherTrialsAndPairingSaves() {
    SizeResult result = size("");
    Size own = result.sizes().get(0);
    assertTrue(own.simulated().rejection().value() >= 0.9);
    assertEquals(List.of((own.pairs() + 1) / 2, own.pairs()), own.lookEvents());
    Design sized = Simulations.request(BASE).design().resized(result.pairs());
    SimulationResult fresh =
        Simulator.run(new SimulationRequest(sized, 2000, 99, false, null), Execution.on(2));
    assertEquals(0.9, fresh.rejectionRate(), 4 * Math.sqrt(0.09 / 1000 + 0.09 / 2000));

    assertEquals(result.sizes().get(1).pairs() - result.pairs(), result.pairsSaved());
    assertTrue(result.pairsSaved() > 4 * own.pairsStandardError());
    assertTrue(result.sizes().get(2).pairs() > result.pairs() + 4 * own.pairsStandardError());
  }

  @Test
  void aFarFirstGuessEndsAtTheSameSize() {
    String calendar = "'protocol': {'looks': [{'cutoff': 2}]}, 'compare': false, 'pairs': ";
    Size low = size(calendar + 1).sizes().get(0);
    assertEquals(low.pairs(), size(calendar + 600).pairs(), 2 * low.pairsStandardError());
  }

  @Test
  void eventCountsStayDistinctAndBelowThePlannedInformation() {
    Design design =
        Simulations.request(
                Simulations.with(
                    BASE,
                    "'pairs': 100, 'protocol': {'information': {'events': 100}, 'looks':"
                        + " [{'events': 50}, {'events': 51}, {'events': 99}, {'cutoff': 9}]}"))
            .design();
    assertEquals(List.of(100, 102, 198), design.resized(200).lookEvents());
    assertEquals(200, design.resized(200).protocol().information().events());
    assertEquals(List.of(5, 6, 10), design.resized(10).lookEvents());
    assertEquals(11, design.resized(10).protocol().information().events());
  }

  @Test
  void aRequestReadsBack() {
    SizeRequest request = SizeRequest.read(new Field(BASE, "request"));
    assertEquals(request, SizeRequest.read(new Field(Json.tree(request), "request")));
  }

  private static SizeResult size(String changes) {
    return SizeSearch.run(
        SizeRequest.read(new Field(Simulations.with(BASE, changes), "request")), Execution.on(2));
  }
}

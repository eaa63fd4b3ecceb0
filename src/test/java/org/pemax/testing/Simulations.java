package org.pemax.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.Execution;
import org.pemax.simulation.SimulationRequest;
import org.pemax.simulation.SimulationResult;
import org.pemax.simulation.Simulator;

/** Short ways to write and run simulation requests. */
public final class Simulations {
  private Simulations() {}

  /** A copy with these fields, written with single quotes, laid over it; null removes one. */
  public static ObjectNode with(JsonNode base, String fields) {
    ObjectNode merged = base.deepCopy();
    ObjectNode changes = json(fields);
    if (changes.get("protocol") instanceof ObjectNode protocol) {
      merged.withObjectProperty("protocol").setAll(protocol);
      changes.remove("protocol");
    }
    return merged.setAll(changes);
  }

  public static ObjectNode json(String fields) {
    return (ObjectNode) Json.parse("{" + fields.replace('\'', '"') + "}", "The request");
  }

  public static SimulationRequest request(JsonNode json) {
    return SimulationRequest.read(new Field(json, "request"));
  }

  public static SimulationResult run(JsonNode json) {
    return Simulator.run(request(json), Execution.on(Execution.allCores()));
  }

  /** For a table: the rate, and its standard error in brackets. */
  public static String cell(Estimate rate) {
    return rate.describe(4);
  }

  /** How many combined standard errors a result lies from a reference case's expected rate. */
  public static double distance(SimulationResult result, JsonNode expected) {
    double error = Math.hypot(result.standardError(), expected.get("standardError").asDouble());
    return (result.rejectionRate() - expected.get("rejectionRate").asDouble()) / error;
  }
}

package org.pemax.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;

/** Simulated members have no covariates, so the statistics do without those columns. */
final class SimulatedProtocol {
  private SimulatedProtocol() {}

  static Protocol of(Protocol protocol) {
    JsonNode statistics = Json.tree(protocol).get("statistics");
    for (JsonNode statistic : statistics) {
      ObjectNode options = (ObjectNode) statistic;
      options.remove(List.of("covariates", "projection"));
      if (options.get("strata") instanceof ArrayNode strata) {
        strata.removeIf(column -> !column.asText().equals("pair"));
      }
    }
    return protocol.with("statistics", statistics);
  }
}

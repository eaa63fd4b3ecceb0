package org.pemax.simulation;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.protocol.Scenario;

/**
 * What to simulate. Its JSON spells out every default, and {@link #read} takes that back.
 *
 * @param compare whether to run each statistic alone, and the unpaired versions, as well
 */
public record SimulationRequest(
    Design design, int replicates, long seed, boolean compare, PowerCurve.@Nullable Request curve) {

  static final int DEFAULT_REPLICATES = 10_000;
  private static final int MOST_REPLICATES = 100_000_000;

  public SimulationRequest {
    requireReplicates(replicates, 1);
    Cost.requireFeasible(cpuSeconds(designs(design, curve), replicates, compare));
  }

  public static SimulationRequest read(Field field) {
    field.allowing(fieldsWith("curve"));
    return new SimulationRequest(
        Design.read(field),
        field.integer("replicates", DEFAULT_REPLICATES),
        seed(field),
        field.flag("compare", true),
        field.optional("curve").map(PowerCurve.Request::read).orElse(null));
  }

  /** A rough forecast for one core, by which a caller can set a limit of its own. */
  public double cpuSeconds() {
    return cpuSeconds(designs(), replicates, compare);
  }

  /** The same trial with control's hazards in both arms, and no curve. */
  public SimulationRequest withNoEffect() {
    return new SimulationRequest(design.withNoEffect(), replicates, seed, compare, null);
  }

  /** The design itself, then the points of its curve. */
  List<Design> designs() {
    return designs(design, curve);
  }

  @JsonValue
  ObjectNode toJson() {
    ObjectNode json = design.toJson();
    json.put("replicates", replicates).put("seed", seed).put("compare", compare);
    return curve == null ? json : json.set("curve", Json.tree(curve));
  }

  static List<String> fieldsWith(String... others) {
    return Stream.of(
            List.of("protocol"),
            Scenario.FIELDS,
            List.of("replicates", "seed", "compare"),
            List.of(others))
        .flatMap(List::stream)
        .toList();
  }

  static long seed(Field request) {
    return request.optional("seed").map(Field::wholeNumber).orElse(1L);
  }

  static void requireReplicates(int replicates, int fewest) {
    BadInputException.require(
        replicates >= fewest && replicates <= MOST_REPLICATES,
        "replicates must be from " + fewest + " to " + MOST_REPLICATES + ".");
  }

  private static List<Design> designs(Design design, PowerCurve.@Nullable Request curve) {
    List<Design> designs = new ArrayList<>(List.of(design));
    if (curve != null) {
      designs.addAll(curve.designs(design));
    }
    return designs;
  }

  private static double cpuSeconds(List<Design> designs, int replicates, boolean compare) {
    return designs.stream().mapToDouble(one -> Cost.cpuSeconds(one, replicates, compare)).sum();
  }
}

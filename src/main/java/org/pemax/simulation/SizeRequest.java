package org.pemax.simulation;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.protocol.Scenario;

/**
 * The size to find. The design's own pairs are the first guess, and the size that its event counts
 * belong to. Its JSON spells out every default, and {@link #read} takes that back.
 *
 * @param maxPairs where the search gives up
 * @param compare whether to find the sizes without pairing as well
 */
public record SizeRequest(
    Design design, double power, int maxPairs, int replicates, long seed, boolean compare) {

  private static final int FIRST_GUESS = 100;
  private static final int DEFAULT_MAX_PAIRS = 20_000;
  private static final int FEWEST_REPLICATES = 100;

  /** A search takes about so many simulations at its answer. */
  private static final int RUNS = 4;

  public SizeRequest {
    Scenario scenario = design.scenario();
    BadInputException.require(
        power > design.protocol().alpha() && power <= 0.999,
        "power must be above alpha and at most 0.999, such as 0.9.");
    BadInputException.require(
        !scenario.hazards().noEffect(),
        "The arms have the same hazards, so no size gives power. Give hazards.treatment the"
            + " effect that the trial should find.");
    int most = Scenario.MOST_MEMBERS / (1 + scenario.controls());
    BadInputException.require(
        maxPairs >= 1 && maxPairs <= most, "maxPairs must be from 1 to " + most + ".");
    SimulationRequest.requireReplicates(replicates, FEWEST_REPLICATES);
  }

  public static SizeRequest read(Field field) {
    field.allowing(SimulationRequest.fieldsWith("power", "maxPairs"));
    boolean sized =
        field.optional("pairs").isPresent() || field.node().path("protocol").hasNonNull("design");
    ObjectNode json = field.node().deepCopy();
    Design design =
        Design.read(sized ? field : new Field(json.put("pairs", FIRST_GUESS), field.path()));
    if (!sized && design.countsEvents()) {
      throw field.refusal(
          "needs \"pairs\": the size that the protocol's event counts belong to, so that they can"
              + " be scaled with it.");
    }
    return new SizeRequest(
        design,
        field.number("power", 0.9),
        field.integer("maxPairs", Math.max(DEFAULT_MAX_PAIRS, design.scenario().pairs())),
        field.integer("replicates", SimulationRequest.DEFAULT_REPLICATES),
        SimulationRequest.seed(field),
        field.flag("compare", true));
  }

  /** A rough forecast for one core if the answer is near {@code maxPairs}; most take far less. */
  public double mostCpuSeconds() {
    return (compare ? 3 : 1) * RUNS * Cost.cpuSeconds(design.resized(maxPairs), replicates, false);
  }

  @JsonValue
  ObjectNode toJson() {
    return design
        .toJson()
        .put("power", power)
        .put("maxPairs", maxPairs)
        .put("replicates", replicates)
        .put("seed", seed)
        .put("compare", compare);
  }
}

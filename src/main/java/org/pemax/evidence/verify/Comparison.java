package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pemax.input.Json;
import org.pemax.input.Names;

/** Lists the values in which a recomputed look differs from the recorded one. */
final class Comparison {
  private static final double ON_A_BOUNDARY = 0.003;
  private static final double RELATIVE = 1e-7;

  /** A sum that should be 0 can come out as any rounding error, which no relative bound allows. */
  private static final double ROUNDING = 1e-12;

  /** These can be tiny in earnest, and get no such allowance. */
  private static final String PROBABILITY = "alpha.*|.*\\.p([A-Z]\\w*)?";

  private static final int STANDARD_ERRORS = 4;

  /** Four combined errors of two adjusted p-values, which are each sampled to 0.2%. */
  private static final double ON_A_SAMPLED_P = 0.012;

  private static final int LONGEST_SHOWN = 120;

  /** Wording, and how a figure was sampled. Another engine is free in these. */
  private static final Set<String> INCIDENTAL =
      Set.of(
          "engineVersion",
          "boundaryStandardError",
          "boundaryDraws",
          "replicates",
          "warnings",
          "notes",
          "assumptions",
          "label",
          "title",
          "estimand",
          "measure",
          "failure");

  private final boolean exact;
  private final JsonNode look;
  private final List<String> differences = new ArrayList<>();

  private Comparison(boolean exact, JsonNode look) {
    this.look = look;
    this.exact = exact;
  }

  /** Every bit of every number, and every word. */
  static List<String> exact(JsonNode recorded, JsonNode recomputed) {
    return new Comparison(true, recorded).with(recomputed);
  }

  /** Within the tolerances between engine versions. A field that only the later one has is new. */
  static List<String> tolerant(JsonNode recorded, JsonNode recomputed) {
    return new Comparison(false, recorded).with(recomputed);
  }

  static String show(JsonNode value) {
    String text = value.isMissingNode() ? "absent" : Json.write(value);
    return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
  }

  private List<String> with(JsonNode recomputed) {
    compare("", look, recomputed);
    return differences;
  }

  private void compare(String path, JsonNode recorded, JsonNode recomputed) {
    if (recorded.isObject() && recomputed.isObject()) {
      compareFields(path, recorded, recomputed);
    } else if (recorded.isArray() && recomputed.isArray() && recorded.size() == recomputed.size()) {
      for (int i = 0; i < recorded.size(); i++) {
        compare(path + "[" + i + "]", recorded.get(i), recomputed.get(i));
      }
    } else if (recorded.isNumber() && recomputed.isNumber()) {
      if (!agree(path, recorded.doubleValue(), recomputed.doubleValue())) {
        differ(path, recorded, recomputed);
      }
    } else if (!recorded.equals(recomputed)) {
      differ(path, recorded, recomputed);
    }
  }

  private void compareFields(String path, JsonNode recorded, JsonNode recomputed) {
    if (!exact && isSimulatedRate(recorded) && isSimulatedRate(recomputed)) {
      compareRates(path, recorded, recomputed);
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    recorded.fieldNames().forEachRemaining(names::add);
    if (exact) {
      recomputed.fieldNames().forEachRemaining(names::add);
    } else {
      names.removeAll(INCIDENTAL);
    }
    for (String name : names) {
      compare(
          path.isEmpty() ? name : path + "." + name, recorded.path(name), recomputed.path(name));
    }
  }

  private static boolean isSimulatedRate(JsonNode node) {
    return node.size() == 2
        && node.path("probability").isNumber()
        && node.path("standardError").isNumber();
  }

  private void compareRates(String path, JsonNode recorded, JsonNode recomputed) {
    double error =
        StrictMath.hypot(
            recorded.path("standardError").asDouble(), recomputed.path("standardError").asDouble());
    JsonNode before = recorded.path("probability");
    JsonNode after = recomputed.path("probability");
    if (Math.abs(before.asDouble() - after.asDouble()) > STANDARD_ERRORS * error) {
      differ(path + ".probability", before, after);
    }
  }

  private boolean agree(String path, double recorded, double recomputed) {
    if (exact) {
      return Double.compare(recorded, recomputed) == 0;
    }
    return Math.abs(recorded - recomputed) <= tolerance(path, Math.abs(recorded));
  }

  /** A repeated interval reaches boundary times error, so it takes on the boundary's tolerance. */
  private double tolerance(String path, double size) {
    double usual = RELATIVE * size;
    return switch (path) {
      case "boundary" -> ON_A_BOUNDARY;
      case "guidance.yearsOfLifeSaved.lower", "guidance.yearsOfLifeSaved.upper" ->
          usual + ON_A_BOUNDARY * look.at("/effects/yearsOfLifeSaved/standardError").asDouble();
      case "guidance.hazardRatio.lower", "guidance.hazardRatio.upper" ->
          usual
              + size
                  * StrictMath.expm1(
                      ON_A_BOUNDARY
                          * look.at("/effects/hazardRatio/standardErrorOfLog").asDouble());
      case "guidance.repeatedPValue", "guidance.stagewisePValue" -> ON_A_SAMPLED_P * size;
      default -> path.matches(PROBABILITY) ? usual : Math.max(usual, ROUNDING);
    };
  }

  private void differ(String path, JsonNode recorded, JsonNode recomputed) {
    differences.add(
        Names.oneLine(
            "%s was recorded as %s and recomputes as %s"
                .formatted(path, show(recorded), show(recomputed))));
  }
}

package org.pemax.web.page;

import static org.pemax.web.page.JsonFields.Kind.NUMBERS;
import static org.pemax.web.page.JsonFields.Kind.VALUE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.Scenario;

/** A protocol's design as the fields of {@code planning/scenario.html}, and back. */
final class DesignForm {
  private static final JsonFields FIELDS =
      JsonFields.NONE
          .and(VALUE, "pairs", "accrual.duration", "accrual.start", "strength")
          .and(NUMBERS, "hazards.control", "hazards.treatment", "hazards.changePoints")
          .and(VALUE, "loss.control", "loss.treatment")
          .and(VALUE, "visitEvery", "missing", "reportingDelay", "controls");

  private DesignForm() {}

  static void spread(Scenario design, Map<String, String> values) {
    ObjectNode json = (ObjectNode) Json.tree(design);
    json.put("strength", design.dependence().strength()).remove("dependence");
    FIELDS.spread(json, "design.", values);
    values.put("design.model", Names.of(design.dependence().model()));
  }

  /** Empty if nothing is typed: the list of models always has one chosen. */
  static Optional<ObjectNode> gather(Form form) {
    Form design = form.part("design");
    if (!FIELDS.anyFilledIn(design)) {
      return Optional.empty();
    }
    ObjectNode json = FIELDS.gather(design);
    JsonNode strength = json.remove("strength");
    if (strength != null) {
      Dependence.Model model =
          Names.parse(Dependence.Model.class, design.text("model"), "The dependence");
      json.putObject("dependence").put("model", Names.of(model)).set(model.parameter(), strength);
    }
    return Optional.of(json);
  }
}

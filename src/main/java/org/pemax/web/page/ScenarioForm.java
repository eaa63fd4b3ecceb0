package org.pemax.web.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.protocol.Dependence;

/** A scenario, or a protocol's design, as the fields of {@code planning/scenario.html}. */
public final class ScenarioForm {
  private static final JsonField STRENGTH = JsonField.number("strength", "Strength");
  private static final List<JsonField> FIELDS =
      List.of(
          JsonField.number("pairs", "Pairs"),
          JsonField.number("accrual.duration", "Length of accrual"),
          new JsonField("accrual.start", JsonField.Kind.NUMBER_OR_DATE, "Start of accrual"),
          JsonField.numbers("hazards.control", "Control hazard"),
          JsonField.numbers("hazards.treatment", "Treatment hazard"),
          JsonField.numbers("hazards.changePoints", "Hazards change at"),
          JsonField.number("loss.control", "Loss rate, control"),
          JsonField.number("loss.treatment", "Loss rate, treatment"),
          JsonField.number("visitEvery", "Time between visits"),
          JsonField.number("missing", "Chance of an absent member"),
          JsonField.number("reportingDelay", "Mean reporting delay"),
          JsonField.number("controls", "Controls a set"));

  private ScenarioForm() {}

  /** Empty if nothing is typed, although the list of models always has one chosen. */
  public static ObjectNode read(Form form) {
    ObjectNode scenario = Json.MAPPER.createObjectNode();
    FIELDS.forEach(field -> field.write(form, scenario));
    if (form.has(STRENGTH.name())) {
      Dependence.Model model =
          Names.parse(Dependence.Model.class, form.text("model"), "The dependence");
      scenario
          .putObject("dependence")
          .put("model", Names.of(model))
          .set(model.parameter(), STRENGTH.value(form.text(STRENGTH.name())));
    }
    return scenario;
  }

  /** Moves a complete scenario out of the object, into the form. */
  public static Form take(ObjectNode object, Form into) {
    Form form = into;
    for (JsonField field : FIELDS) {
      form = field.take(object, form);
    }
    JsonNode dependence = object.path("dependence");
    JsonNode strength = dependence.path(dependence.has("tau") ? "tau" : "correlation");
    object.remove(List.of("accrual", "hazards", "loss", "dependence"));
    return form.with("model", dependence.path("model").asText())
        .with(STRENGTH.name(), JsonField.show(strength));
  }
}

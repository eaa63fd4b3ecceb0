package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.protocol.Dependence;
import org.pemax.web.page.Form;

/** The fields of a scenario and of its run, which a simulation and a protocol's check share. */
final class ScenarioForm {
  static final Form BLANK = Form.of(Map.of("replicates", "10000", "seed", "1", "compare", "true"));

  private static final List<RequestField> FIELDS =
      List.of(
          RequestField.number("pairs", "Pairs"),
          RequestField.number("accrual.duration", "Length of accrual"),
          new RequestField("accrual.start", "Start of accrual", RequestField.Kind.NUMBER_OR_DATE),
          RequestField.numbers("hazards.control", "Control hazard"),
          RequestField.numbers("hazards.treatment", "Treatment hazard"),
          RequestField.numbers("hazards.changePoints", "Hazards change at"),
          RequestField.number("loss.control", "Loss rate, control"),
          RequestField.number("loss.treatment", "Loss rate, treatment"),
          RequestField.number("visitEvery", "Time between visits"),
          RequestField.number("missing", "Chance of an absent member"),
          RequestField.number("reportingDelay", "Mean reporting delay"),
          RequestField.number("controls", "Controls a set"),
          RequestField.number("replicates", "Simulated trials"),
          RequestField.number("seed", "Seed"));

  private ScenarioForm() {}

  static ObjectNode read(Form form) {
    ObjectNode request = Json.MAPPER.createObjectNode();
    FIELDS.forEach(field -> field.write(form, request));
    if (form.has("strength")) {
      Dependence.Model model =
          Names.parse(Dependence.Model.class, form.text("model"), "The dependence");
      request
          .putObject("dependence")
          .put("model", Names.of(model))
          .set(
              model.parameter(),
              RequestField.number("strength", "Strength").value(form.text("strength")));
    }
    return request.put("compare", form.has("compare"));
  }

  /** Moves the scenario and the run's settings out of a complete request, into a form. */
  static Form take(ObjectNode request) {
    Form form = BLANK;
    for (RequestField field : FIELDS) {
      form = field.take(request, form);
    }
    JsonNode dependence = request.path("dependence");
    form =
        form.with("model", dependence.path("model").asText())
            .with(
                "strength",
                RequestField.typed(dependence.path(dependence.has("tau") ? "tau" : "correlation")))
            .with("compare", request.path("compare").asBoolean(true) ? "true" : "");
    request.remove(List.of("accrual", "hazards", "loss", "dependence", "compare"));
    return form;
  }
}

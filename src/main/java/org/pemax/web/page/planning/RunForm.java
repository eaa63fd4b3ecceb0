package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.pemax.web.page.Form;
import org.pemax.web.page.JsonField;
import org.pemax.web.page.ScenarioForm;

/** A scenario and the settings of its run, which a simulation and a protocol's check share. */
final class RunForm {
  static final Form BLANK = Form.of(Map.of("replicates", "10000", "seed", "1", "compare", "true"));

  private static final JsonField REPLICATES = JsonField.number("replicates", "Simulated trials");
  private static final JsonField SEED = JsonField.number("seed", "Seed");
  private static final JsonField COMPARE = new JsonField("compare", JsonField.Kind.FLAG, null);

  private RunForm() {}

  static ObjectNode read(Form form) {
    ObjectNode request = ScenarioForm.read(form);
    REPLICATES.write(form, request);
    SEED.write(form, request);
    return request.put(COMPARE.name(), form.has(COMPARE.name()));
  }

  /** Moves the scenario and the run's settings out of a complete request, into a form. */
  static Form take(ObjectNode request) {
    Form form = ScenarioForm.take(request, BLANK);
    form = REPLICATES.take(request, form);
    form = SEED.take(request, form);
    return COMPARE.take(request, form);
  }
}

package org.pemax.web.page;

import static org.pemax.web.page.JsonField.Kind.NAMES;
import static org.pemax.web.page.JsonField.Kind.NUMBER;
import static org.pemax.web.page.JsonField.Kind.TEXT;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.stats.method.Method;
import org.pemax.stats.method.MethodRequest;

/** A protocol's supportive analyses as the fields of {@code protocol/supportive.html}, and back. */
final class SupportiveForm {
  private static final JsonFields OPTIONS =
      JsonFields.NONE
          .and(NUMBER, "time", "horizon", "rho", "gamma", "minAtRisk")
          .and(TEXT, "groups", "weight", "transform", "variance")
          .and(TEXT, "working", "randomised", "projection")
          .and(NAMES, "strata", "covariates");

  private SupportiveForm() {}

  static void spread(List<MethodRequest> analyses, Map<String, String> values) {
    for (int i = 0; i < analyses.size(); i++) {
      String row = "supportive." + i + ".";
      ObjectNode json = (ObjectNode) Json.tree(analyses.get(i));
      // The box is for the exception, since a new row has none ticked.
      if (!json.remove("paired").booleanValue()) {
        values.put(row + "unpaired", "true");
      }
      fields(analyses.get(i).method()).spread(json, row, values);
    }
  }

  static ArrayNode gather(Form form) {
    ArrayNode analyses = Json.MAPPER.createArrayNode();
    for (Form row : form.rows("supportive", 0)) {
      if (row.has("method")) {
        Method method = Names.parse(Method.class, row.text("method"), "An analysis's method");
        analyses.add(fields(method).gather(row).put("paired", !row.has("unpaired")));
      }
    }
    return analyses;
  }

  /** The page hides the options of other methods, so what they hold is not read. */
  private static JsonFields fields(Method method) {
    return OPTIONS
        .only(method.options()::contains)
        .and(TEXT, "method")
        .and(NUMBER, "confidenceLevel");
  }
}

package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.web.page.Form;

/** A form's box of JSON, for the settings that have no field. What it says wins. */
final class AdvancedBox {
  static final String NAME = "advanced";

  private AdvancedBox() {}

  /** Its members replace those of the fields; those of {@code protocol} do so one by one. */
  static Field over(ObjectNode fields, Form form) {
    if (form.has(NAME)) {
      if (!(Json.parse(form.text(NAME), "The box of advanced settings")
          instanceof ObjectNode box)) {
        throw new BadInputException("The advanced settings must be a JSON object, in { and }.");
      }
      if (box.get("protocol") instanceof ObjectNode more
          && fields.get("protocol") instanceof ObjectNode protocol) {
        protocol.setAll(more);
        box.remove("protocol");
      }
      fields.setAll(box);
    }
    return new Field(fields, "request");
  }
}

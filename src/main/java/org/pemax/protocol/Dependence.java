package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Names;

/**
 * How the event times inside a unit depend on each other.
 *
 * @param strength for Moran, the correlation of the two unit exponentials; for Clayton, Kendall's
 *     tau
 */
public record Dependence(Model model, double strength) {
  public static final Dependence NONE = new Dependence(Model.CLAYTON, 0);

  /** A family of joint distributions, with the name of its parameter. */
  public enum Model {
    MORAN("correlation"),
    CLAYTON("tau");

    private final String parameter;

    Model(String parameter) {
      this.parameter = parameter;
    }

    public String parameter() {
      return parameter;
    }
  }

  public Dependence {
    BadInputException.require(
        strength >= 0 && strength <= 0.99,
        "dependence." + model.parameter + " must be from 0 to 0.99.");
  }

  static Dependence read(Field field) {
    field.allowing("model", "correlation", "tau");
    Model model = field.required("model").choice(Model.class);
    for (Model other : Model.values()) {
      if (other != model && field.optional(other.parameter).isPresent()) {
        throw field.refusal(
            "is %s, which takes %s, not %s."
                .formatted(
                    Names.of(model), Names.quote(model.parameter), Names.quote(other.parameter)));
      }
    }
    return new Dependence(model, field.required(model.parameter).number());
  }

  /** For Moran, the Laguerre expansion of the joint density sums to this closed form. */
  public double kendallTau() {
    return model == Model.CLAYTON ? strength : 1 - Math.sqrt(1 - strength);
  }

  @JsonValue
  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("model", model);
    json.put(model.parameter, strength);
    return json;
  }
}

package org.pemax.protocol;

import java.util.List;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.stats.data.Arm;

/**
 * Each arm's hazard, constant between the change points, which count from a member's entry. A last
 * rate of 0 leaves a share of the members who never have the event.
 */
public record Hazards(List<Double> changePoints, List<Double> control, List<Double> treatment) {
  private static final int MOST_CHANGE_POINTS = 100;

  public Hazards {
    BadInputException.require(
        changePoints.size() <= MOST_CHANGE_POINTS, "hazards has at most 100 changePoints.");
    double previous = 0;
    for (double point : changePoints) {
      BadInputException.require(
          point > previous, "hazards.changePoints must be above 0 and in ascending order.");
      Scenario.requireAmount(point, "Each of hazards.changePoints");
      previous = point;
    }
    requireRates(control, changePoints.size() + 1, "hazards.control");
    requireRates(treatment, changePoints.size() + 1, "hazards.treatment");
    BadInputException.require(
        control.stream().anyMatch(rate -> rate > 0),
        "hazards.control needs a rate above 0, or the controls have no events.");
  }

  static Hazards read(Field field) {
    field.allowing("changePoints", "control", "treatment");
    return new Hazards(
        field.list("changePoints", Field::number),
        field.required("control").list(Field::number),
        field.required("treatment").list(Field::number));
  }

  public List<Double> rates(Arm arm) {
    return arm == Arm.TREATMENT ? treatment : control;
  }

  /** The same controls, and treatment at this multiple of their hazard; 1 is no effect. */
  public Hazards proportional(double hazardRatio) {
    return new Hazards(
        changePoints, control, control.stream().map(rate -> rate * hazardRatio).toList());
  }

  public boolean noEffect() {
    return control.equals(treatment);
  }

  private static void requireRates(List<Double> rates, int pieces, String name) {
    BadInputException.require(
        rates.size() == pieces,
        "%s needs one rate more than there are changePoints: %s, not %s."
            .formatted(name, pieces, rates.size()));
    rates.forEach(rate -> Scenario.requireAmount(rate, "Each rate of " + name));
  }
}

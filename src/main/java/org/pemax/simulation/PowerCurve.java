package org.pemax.simulation;

import java.util.List;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;

/** Each method's rejection rate at each of the values of one setting. */
public record PowerCurve(Axis over, List<Double> values, List<Series> series) {

  /** The setting that varies. */
  public enum Axis {
    /** The protocol's event counts are scaled with them. */
    PAIRS,
    /** Treatment's hazard becomes this multiple of control's, at all times. */
    HAZARD_RATIO
  }

  /** One method's line: a rate for each value. */
  public record Series(String label, boolean paired, List<Estimate> rejection) {}

  /** The curve to simulate. */
  public record Request(Axis over, List<Double> values) {
    private static final int MOST_VALUES = 25;

    public Request {
      BadInputException.require(
          values.size() >= 2 && values.size() <= MOST_VALUES, "curve.values needs 2 to 25 values.");
      double previous = 0;
      for (double value : values) {
        BadInputException.require(
            value > previous, "curve.values must be above 0 and in ascending order.");
        BadInputException.require(
            over != Axis.PAIRS || value == Math.rint(value),
            "curve.values must be whole numbers of pairs.");
        previous = value;
      }
    }

    static Request read(Field field) {
      field.allowing("over", "values");
      return new Request(
          field.required("over").choice(Axis.class), field.required("values").list(Field::number));
    }

    List<Design> designs(Design design) {
      return values.stream().map(value -> at(value, design)).toList();
    }

    private Design at(double value, Design design) {
      return switch (over) {
        case PAIRS -> design.resized((int) value);
        case HAZARD_RATIO ->
            design.with(
                design.scenario().withHazards(design.scenario().hazards().proportional(value)));
      };
    }
  }
}

package org.pemax.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;

/**
 * How a trial's data are assumed to arise. Times and rates are in the protocol's time unit.
 *
 * @param pairs the pairs, or matched sets, that enter
 * @param visitEvery event times are rounded up to a multiple of it; null if they are seen exactly
 * @param missing the chance that a member is absent
 * @param reportingDelay the mean of an exponential delay, during which an event is unknown
 * @param controls the controls matched to each treated member
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Scenario(
    int pairs,
    Accrual accrual,
    Hazards hazards,
    Dependence dependence,
    Loss loss,
    @Nullable Double visitEvery,
    double missing,
    double reportingDelay,
    int controls) {

  public static final int MOST_MEMBERS = 2_000_000;

  public static final List<String> FIELDS =
      List.of(
          "pairs",
          "accrual",
          "hazards",
          "dependence",
          "loss",
          "visitEvery",
          "missing",
          "reportingDelay",
          "controls");

  private static final int MOST_CONTROLS = 20;

  /** Bounds on times and rates, so that their sums and products stay finite. */
  static final double SMALLEST = 1e-12;

  private static final double LARGEST = 1e9;

  /**
   * Pairs enter uniformly over this time, both members together.
   *
   * @param start null for the start of the protocol's calendar, or else 0
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Accrual(double duration, @Nullable CalendarTime start) {
    public Accrual {
      requireAmount(duration, "accrual.duration");
    }

    static Accrual read(Field field) {
      field.allowing("duration", "start");
      return new Accrual(
          field.required("duration").number(),
          field.optional("start").map(CalendarTime::read).orElse(null));
    }
  }

  /** Each arm's exponential rate of loss to follow-up, independent between members. */
  public record Loss(double control, double treatment) {
    public static final Loss NONE = new Loss(0, 0);

    public Loss {
      requireAmount(control, "loss.control");
      requireAmount(treatment, "loss.treatment");
    }

    static Loss read(Field field) {
      if (field.node().isNumber()) {
        return new Loss(field.number(), field.number());
      }
      field.allowing("control", "treatment");
      return new Loss(field.number("control", 0), field.number("treatment", 0));
    }

    public double rate(Arm arm) {
      return arm == Arm.TREATMENT ? treatment : control;
    }
  }

  public Scenario {
    BadInputException.require(
        controls >= 1 && controls <= MOST_CONTROLS, "controls must be from 1 to 20.");
    BadInputException.require(
        pairs >= 1 && pairs <= MOST_MEMBERS / (1 + controls),
        "pairs must be from 1 to " + MOST_MEMBERS / (1 + controls) + ".");
    BadInputException.require(
        controls == 1 || dependence.model() != Dependence.Model.MORAN,
        "moran dependence is for pairs. With several controls, use clayton.");
    BadInputException.require(
        visitEvery == null || (visitEvery >= SMALLEST && visitEvery <= LARGEST),
        "visitEvery must be above 0 (from 1e-12 to 1e9). Leave it out if events are seen exactly.");
    BadInputException.require(
        missing >= 0 && missing < 1, "missing is a chance: at least 0, and below 1.");
    requireAmount(reportingDelay, "reportingDelay");
  }

  public static Scenario read(Field field) {
    field.allowing(FIELDS);
    return new Scenario(
        field.required("pairs").integer(),
        Accrual.read(field.required("accrual")),
        Hazards.read(field.required("hazards")),
        field.optional("dependence").map(Dependence::read).orElse(Dependence.NONE),
        field.optional("loss").map(Loss::read).orElse(Loss.NONE),
        field.optional("visitEvery").map(Field::number).orElse(null),
        field.number("missing", 0),
        field.number("reportingDelay", 0),
        field.integer("controls", 1));
  }

  public Scenario withPairs(int count) {
    return with(count, hazards, dependence);
  }

  public Scenario withHazards(Hazards other) {
    return with(pairs, other, dependence);
  }

  public Scenario withDependence(Dependence other) {
    return with(pairs, hazards, other);
  }

  /** An event is found at the first visit from then on; at once if there are no visits. */
  public double foundAt(double eventTime) {
    return visitEvery == null ? eventTime : Math.ceil(eventTime / visitEvery) * visitEvery;
  }

  /** The members planned, absent ones included. */
  public int members() {
    return pairs * (1 + controls);
  }

  private Scenario with(int count, Hazards rates, Dependence within) {
    return new Scenario(
        count, accrual, rates, within, loss, visitEvery, missing, reportingDelay, controls);
  }

  static void requireAmount(double value, String name) {
    BadInputException.require(
        value == 0 || (value >= SMALLEST && value <= LARGEST),
        name + " must be 0 or positive (from 1e-12 to 1e9).");
  }
}

package org.pemax.stats.statistic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * The paired weighted Kaplan-Meier statistic (PWKM): U = the integral of w (S_1 - S_0) from 0 to T,
 * exact over the steps. T is the smallest of the horizon and each arm's {@code minAtRisk}-th
 * largest time.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonPropertyOrder("type")
public record KaplanMeier(Weight weight, @Nullable Double horizon, int minAtRisk)
    implements Statistic {

  public static final KaplanMeier DEFAULT = new KaplanMeier(Weight.YEARS_OF_LIFE, null, 5);
  public static final List<String> FIELDS = List.of("weight", "horizon", "minAtRisk");

  /** The weights w(u). */
  public enum Weight {
    YEARS_OF_LIFE,
    PEPE_FLEMING
  }

  public KaplanMeier {
    BadInputException.require(horizon == null || horizon > 0, "horizon must be above 0.");
    BadInputException.require(minAtRisk >= 1, "minAtRisk must be at least 1.");
  }

  /** Reads {@link #FIELDS}; the caller refuses any others. */
  public static KaplanMeier read(Field field) {
    return new KaplanMeier(
        field.choice("weight", DEFAULT.weight),
        field.optional("horizon").map(Field::number).orElse(null),
        field.integer("minAtRisk", DEFAULT.minAtRisk));
  }

  @Override
  public Type type() {
    return Type.KAPLAN_MEIER;
  }

  @Override
  public String label() {
    return Labels.of("PWKM", options());
  }

  /** The options that are not the default, in words. */
  public List<String> options() {
    List<String> options = new ArrayList<>();
    if (weight != DEFAULT.weight) {
      options.add(Names.of(weight));
    }
    if (horizon != null) {
      options.add("to " + Figures.plain(horizon));
    }
    if (minAtRisk != DEFAULT.minAtRisk) {
      options.add(minAtRisk + " at risk");
    }
    return options;
  }

  /** T, the end of the integral. */
  public double limit(RiskTable table) {
    double followed =
        Math.min(
            table.largestTime(Arm.TREATMENT, minAtRisk), table.largestTime(Arm.CONTROL, minAtRisk));
    return horizon == null ? followed : Math.min(horizon, followed);
  }

  /** w on the step that starts at each slot. Before the first slot it is 1. */
  public double[] weights(RiskTable table) {
    double[] weights = new double[table.size()];
    if (weight == Weight.YEARS_OF_LIFE) {
      Arrays.fill(weights, 1);
      return weights;
    }
    double treated = 1;
    double control = 1;
    for (int slot = 0; slot < weights.length; slot++) {
      treated *= uncensoredShare(table, Arm.TREATMENT, slot);
      control *= uncensoredShare(table, Arm.CONTROL, slot);
      weights[slot] =
          RiskTable.ratio(
              table.members() * (treated * control),
              table.members(Arm.TREATMENT) * treated + table.members(Arm.CONTROL) * control);
    }
    return weights;
  }

  @Override
  public Score score(Snapshot snapshot) {
    RiskTable table = snapshot.table();
    double limit = limit(table);
    if (limit == 0) {
      return Score.undefined(
          snapshot.units().size(),
          "an arm has fewer than " + minAtRisk + " members followed beyond time 0");
    }
    double[] kernel = weights(table);
    double treated = 1;
    double control = 1;
    double pooled = 1;
    double value = 0;
    int steps = 0;
    for (; table.time(steps) < limit; steps++) {
      treated *= 1 - table.hazard(Arm.TREATMENT, steps);
      control *= 1 - table.hazard(Arm.CONTROL, steps);
      pooled *= 1 - table.hazard(steps);
      double weighted =
          kernel[steps] * (Math.min(table.time(steps + 1), limit) - table.time(steps));
      value += weighted * (treated - control);
      kernel[steps] = weighted * pooled;
    }
    Arrays.fill(kernel, steps, kernel.length, 0);
    double area = 0;
    for (int slot = steps - 1; slot >= 0; slot--) {
      area += kernel[slot];
      // The divisor makes the variance agree with Greenwood's under ties.
      kernel[slot] = RiskTable.ratio(area, 1 - table.hazard(slot));
    }
    double[] influence = new double[snapshot.units().size()];
    double magnitude = PooledInfluence.add(snapshot, kernel, influence);
    return new Score(value, influence, magnitude, limit, null, warnings(table, limit));
  }

  /** A clause if the horizon lies past T. */
  public List<String> warnings(RiskTable table, double limit) {
    if (horizon == null || horizon <= limit + table.tolerance()) {
      return List.of();
    }
    return List.of(
        "the horizon lies past follow-up, so the arms are compared up to "
            + Figures.significant(limit, 6));
  }

  private static double uncensoredShare(RiskTable table, Arm arm, int slot) {
    return 1 - RiskTable.ratio(table.censored(arm, slot), table.atRisk(arm, slot));
  }
}

package org.pemax.stats.statistic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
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
 * The paired weighted log-rank statistic (PWLR): U = sum of W (Y_1 dL - d_1) up to the horizon,
 * expected less observed events under treatment. With W = 1 its z is the robust score test of R's
 * coxph with Breslow ties, with the sign turned.
 *
 * @param rho with {@code gamma}, the exponents of the Fleming-Harrington weight; null for others
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder("type")
public record LogRank(
    LogRankWeight weight, @Nullable Double rho, @Nullable Double gamma, @Nullable Double horizon)
    implements Statistic {

  public static final LogRank DEFAULT = new LogRank(LogRankWeight.LOG_RANK, null, null, null);

  public LogRank {
    if (weight == LogRankWeight.FLEMING_HARRINGTON) {
      BadInputException.require(
          rho != null || gamma != null, "The fleming-harrington weight needs rho, gamma or both.");
      rho = rho == null ? 0.0 : rho;
      gamma = gamma == null ? 0.0 : gamma;
      BadInputException.require(rho >= 0 && gamma >= 0, "rho and gamma must not be negative.");
    } else {
      BadInputException.require(
          rho == null && gamma == null,
          "rho and gamma go with the fleming-harrington weight only.");
    }
    BadInputException.require(horizon == null || horizon > 0, "horizon must be above 0.");
  }

  static LogRank read(Field field) {
    field.allowing("type", "weight", "rho", "gamma", "horizon");
    return new LogRank(
        field.choice("weight", LogRankWeight.LOG_RANK),
        field.optional("rho").map(Field::number).orElse(null),
        field.optional("gamma").map(Field::number).orElse(null),
        field.optional("horizon").map(Field::number).orElse(null));
  }

  @Override
  public Type type() {
    return Type.LOG_RANK;
  }

  @Override
  public String label() {
    List<String> options = new ArrayList<>();
    if (weight != LogRankWeight.LOG_RANK) {
      options.add(Names.of(weight));
    }
    if (rho != null && gamma != null) {
      options.add("rho " + Figures.plain(rho) + ", gamma " + Figures.plain(gamma));
    }
    if (horizon != null) {
      options.add("to " + Figures.plain(horizon));
    }
    return options.isEmpty() ? "PWLR" : "PWLR (" + String.join(", ", options) + ")";
  }

  @Override
  public Score score(Snapshot snapshot) {
    RiskTable table = snapshot.table();
    double[] kernel = weights(table);
    int slots = horizon == null ? table.size() : table.slotsThrough(horizon);
    double value = 0;
    for (int slot = 0; slot < kernel.length; slot++) {
      if (slot >= slots || table.events(slot) == 0) {
        kernel[slot] = 0;
        continue;
      }
      double treated = table.atRisk(Arm.TREATMENT, slot);
      double control = table.atRisk(Arm.CONTROL, slot);
      double share = kernel[slot] / (treated + control);
      // Y_1 dL - d_1, in a form that turns its sign exactly when the arms are swapped.
      value +=
          share
              * (treated * table.events(Arm.CONTROL, slot)
                  - control * table.events(Arm.TREATMENT, slot));
      kernel[slot] = share * (treated * control);
    }
    double[] influence = new double[snapshot.units().size()];
    double magnitude = PooledInfluence.add(snapshot, kernel, influence);
    return new Score(value, influence, magnitude, horizon, null, warnings(table));
  }

  /** W at each slot. */
  public double[] weights(RiskTable table) {
    return weight.values(table, rho == null ? 0 : rho, gamma == null ? 0 : gamma);
  }

  private List<String> warnings(RiskTable table) {
    if (horizon == null || table.size() == 0) {
      return List.of();
    }
    double longest = table.time(table.size() - 1);
    return horizon <= longest + table.tolerance()
        ? List.of()
        : List.of(
            "the horizon lies past the longest follow-up, " + Figures.significant(longest, 6));
  }
}

package org.pemax.stats.statistic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.covariate.Design;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * The paired weighted log-rank statistic (PWLR): U = sum of W (Y_1 dL - d_1) up to the horizon,
 * expected less observed events under treatment. With W = 1 its z is the robust score test of R's
 * coxph with Breslow ties, with the sign turned.
 *
 * @param rho with {@code gamma}, the exponents of the Fleming-Harrington weight; null for others
 * @param strata columns; values, weights and influence values are computed inside each stratum
 * @param covariates columns for Jeong's adjustment
 * @param projection null without covariates
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder("type")
public record LogRank(
    LogRankWeight weight,
    @Nullable Double rho,
    @Nullable Double gamma,
    @Nullable Double horizon,
    List<String> strata,
    List<String> covariates,
    @Nullable Projection projection)
    implements Statistic {

  public static final LogRank DEFAULT =
      new LogRank(LogRankWeight.LOG_RANK, null, null, null, List.of(), List.of(), null);
  public static final List<String> FIELDS =
      List.of("weight", "rho", "gamma", "horizon", "strata", "covariates", "projection");

  /** How the error of the covariates' coefficients enters the influence values. */
  public enum Projection {
    INFORMATION,
    /** Jeong's 3.5. */
    SUM_OF_SQUARES,
    /** Jeong's 3.4. */
    NONE
  }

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
    if (covariates.isEmpty()) {
      BadInputException.require(
          projection == null || projection == Projection.INFORMATION,
          "projection goes with covariates only.");
      projection = null;
    } else if (projection == null) {
      projection = Projection.INFORMATION;
    }
  }

  /** Reads {@link #FIELDS}; the caller refuses any others. */
  public static LogRank read(Field field) {
    return new LogRank(
        field.choice("weight", LogRankWeight.LOG_RANK),
        field.optional("rho").map(Field::number).orElse(null),
        field.optional("gamma").map(Field::number).orElse(null),
        field.optional("horizon").map(Field::number).orElse(null),
        Column.names(field, "strata"),
        Column.names(field, "covariates"),
        field.optional("projection").map(value -> value.choice(Projection.class)).orElse(null));
  }

  @Override
  public Type type() {
    return Type.LOG_RANK;
  }

  @Override
  public String label() {
    return Labels.of("PWLR", options());
  }

  @Override
  public List<String> columns() {
    return Stream.concat(strata.stream(), covariates.stream()).toList();
  }

  /** The options that are not the default, in words. */
  public List<String> options() {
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
    options.addAll(Labels.columns(strata, covariates));
    if (projection != null && projection != Projection.INFORMATION) {
      options.add("projection " + Names.of(projection));
    }
    return options;
  }

  @Override
  public Score score(Snapshot snapshot) {
    if (strata.isEmpty() && covariates.isEmpty()) {
      double[] influence = new double[snapshot.units().size()];
      return add(snapshot, influence).score(influence, horizon, warnings(snapshot.table()));
    }
    try {
      return score(snapshot, Stratum.split(snapshot, strata));
    } catch (NotEstimableException e) {
      return Score.undefined(snapshot.units().size(), e.clause());
    }
  }

  /** On the snapshot's strata; refuses data that cannot support it. */
  public Score score(Snapshot snapshot, List<Stratum> parts) {
    Stratum.requireContrast(parts);
    List<String> warnings = new ArrayList<>(warnings(snapshot.table()));
    warnings.addAll(Stratum.oneArmWarnings(parts));
    double[] influence = new double[snapshot.units().size()];
    if (covariates.isEmpty()) {
      Part sum = new Part(0, 0);
      for (Stratum part : parts) {
        sum = sum.plus(add(part.part(), influence));
      }
      return sum.score(influence, horizon, warnings);
    }
    Design design = new Design(snapshot, covariates);
    warnings.addAll(design.warnings());
    if (projection != Projection.INFORMATION) {
      warnings.add(
          "this projection can double the type I error when a covariate depends on the arm; the"
              + " information projection does not");
    }
    return AdjustedLogRank.add(this, parts, design, influence).score(influence, horizon, warnings);
  }

  /** What some members add to the value, and to the score's magnitude. */
  record Part(double value, double magnitude) {
    Part plus(Part other) {
      return new Part(value + other.value, magnitude + other.magnitude);
    }

    Score score(double[] influence, @Nullable Double horizon, List<String> warnings) {
      return new Score(value, influence, magnitude, horizon, null, List.copyOf(warnings));
    }
  }

  private Part add(Snapshot snapshot, double[] influence) {
    RiskTable table = snapshot.table();
    double[] kernel = weights(table);
    int slots = slots(table);
    double value = 0;
    Arrays.fill(kernel, slots, kernel.length, 0);
    for (int slot = 0; slot < slots; slot++) {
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
    return new Part(value, PooledInfluence.add(snapshot, kernel, influence));
  }

  /** How many slots lie within the horizon. */
  public int slots(RiskTable table) {
    return horizon == null ? table.size() : table.slotsThrough(horizon);
  }

  /** W at each slot. */
  public double[] weights(RiskTable table) {
    return weight.values(table, rho == null ? 0 : rho, gamma == null ? 0 : gamma);
  }

  /** A clause if the horizon lies past follow-up. */
  public List<String> warnings(RiskTable table) {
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

package org.pemax.stats.statistic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.List;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.covariate.Column;
import org.pemax.stats.covariate.Stratum;
import org.pemax.stats.data.Snapshot;

/**
 * The comparison of Su et al. at one time: U = phi(S_1(t)) - phi(S_0(t)), added over the strata.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder("type")
public record FixedTime(double time, Transform transform, Variance variance, List<String> strata)
    implements Statistic {

  public static final List<String> FIELDS = List.of("time", "transform", "variance", "strata");

  /** The estimators of the variance. */
  public enum Variance {
    /** The sum of squares of the units' influence values. */
    INFLUENCE,
    /** The paper's own, for pairs or for clusters. */
    SU,
    /** Greenwood's alone, as in Klein et al. */
    INDEPENDENT
  }

  public FixedTime {
    BadInputException.require(time > 0, "time must be above 0.");
    Stratum.requireComparable(strata, List.of());
  }

  /** Reads {@link #FIELDS}; the caller refuses any others. */
  public static FixedTime read(Field field) {
    return new FixedTime(
        field.required("time").number(),
        field.choice("transform", Transform.LOG_LOG),
        field.choice("variance", Variance.INFLUENCE),
        Column.names(field, "strata"));
  }

  @Override
  public Type type() {
    return Type.FIXED_TIME;
  }

  @Override
  public String label() {
    List<String> options = new ArrayList<>();
    if (transform != Transform.LOG_LOG) {
      options.add(Names.of(transform));
    }
    if (variance != Variance.INFLUENCE) {
      options.add(Names.of(variance) + " variance");
    }
    options.addAll(Labels.columns(strata, List.of()));
    return Labels.of("Survival at " + Figures.plain(time), options);
  }

  @Override
  public List<String> columns() {
    return strata;
  }

  /** Undefined with small strata, on which the test must not decide a trial. */
  @Override
  public Score score(Snapshot snapshot) {
    try {
      List<Stratum> parts = Stratum.split(snapshot, strata);
      FixedTimeComparison.requireBothArms(parts);
      List<String> small = FixedTimeComparison.smallStrata(parts);
      return small.isEmpty()
          ? new FixedTimeComparison(this, snapshot, parts).score()
          : Score.undefined(snapshot.units().size(), small.get(0));
    } catch (NotEstimableException e) {
      return Score.undefined(snapshot.units().size(), e.clause());
    }
  }
}

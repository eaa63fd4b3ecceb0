package org.pemax.stats.statistic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import org.pemax.input.Field;
import org.pemax.stats.data.Snapshot;

/** A statistic that can be monitored. Each is positive when it favours treatment. */
public sealed interface Statistic permits LogRank, KaplanMeier, FixedTime {

  /** The protocol's {@code type}. */
  enum Type {
    LOG_RANK,
    KAPLAN_MEIER,
    FIXED_TIME
  }

  static Statistic read(Field field) {
    return switch (field.required("type").choice(Type.class)) {
      case LOG_RANK -> LogRank.read(typed(field, LogRank.FIELDS));
      case KAPLAN_MEIER -> KaplanMeier.read(typed(field, KaplanMeier.FIELDS));
      case FIXED_TIME -> FixedTime.read(typed(field, FixedTime.FIELDS));
    };
  }

  private static Field typed(Field field, List<String> options) {
    return field.allowing(Stream.concat(Stream.of("type"), options.stream()).toList());
  }

  @JsonProperty
  Type type();

  /** A short name for tables, with the options that are not the default. */
  String label();

  /** The columns that it needs as strata or covariates. */
  default List<String> columns() {
    return List.of();
  }

  /** Never refuses: data that cannot support the statistic give a score that says why. */
  Score score(Snapshot snapshot);
}

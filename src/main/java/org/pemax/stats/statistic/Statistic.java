package org.pemax.stats.statistic;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.pemax.input.Field;
import org.pemax.stats.data.Snapshot;

/** A statistic that can be monitored. Each is positive when it favours treatment. */
public sealed interface Statistic permits LogRank, KaplanMeier {

  /** The protocol's {@code type}. */
  enum Type {
    LOG_RANK,
    KAPLAN_MEIER
  }

  static Statistic read(Field field) {
    return switch (field.required("type").choice(Type.class)) {
      case LOG_RANK -> LogRank.read(field);
      case KAPLAN_MEIER -> KaplanMeier.read(field);
    };
  }

  @JsonProperty
  Type type();

  /** A short name for tables, with the options that are not the default. */
  String label();

  Score score(Snapshot snapshot);
}

package org.pemax.ingest;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.stats.data.Arm;

/** What a column is for. */
enum Role {
  PAIR,
  MEMBER,
  ARM,
  ENTRY,
  TIME,
  END,
  EVENT,
  WITHDRAWN,
  ENDPOINT;

  /** Those that a file with one row a pair can have once for each arm. */
  static final Set<Role> BY_ARM = Set.of(MEMBER, ENTRY, TIME, END, EVENT);

  /** Our name for the column, such as time, or controlTime for one arm's. */
  String setting(@Nullable Arm arm) {
    String own = Names.of(this);
    return arm == null ? own : Names.of(arm) + name().charAt(0) + own.substring(1);
  }
}

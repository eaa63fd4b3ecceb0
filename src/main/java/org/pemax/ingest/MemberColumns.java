package org.pemax.ingest;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.Arm;

/**
 * Where one member's values stand in a row.
 *
 * @param arm the member's arm in a file with one row a pair; null where a column gives it
 * @param covariates their names, in lower case, to their columns
 */
record MemberColumns(@Nullable Arm arm, Map<Role, Integer> roles, Map<String, Integer> covariates) {
  static final int ABSENT = -1;

  int of(Role role) {
    return roles.getOrDefault(role, ABSENT);
  }

  boolean has(Role role) {
    return roles.containsKey(role);
  }
}

package org.pemax.trial;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Role;

/**
 * A trial in a list.
 *
 * @param role the viewer's; none for an admin
 */
public record TrialView(
    String id,
    String title,
    Trial.State state,
    Instant createdAt,
    @Nullable Instant lockedAt,
    @Nullable Role role) {

  static TrialView of(Trial trial, @Nullable Role role) {
    return new TrialView(trial.id, trial.title, trial.state, trial.createdAt, trial.lockedAt, role);
  }
}

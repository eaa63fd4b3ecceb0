package org.pemax.notify;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.pemax.access.Role;

/** All that a mail or webhook can say of a look. Nothing in it depends on the look's result. */
record Notice(UUID id, Kind kind, String trialId, int look, Instant createdAt) {
  /** What happened, and which roles get mail about it. */
  enum Kind {
    READY(Role.values()),
    OVERDUE(Role.STATISTICIAN, Role.CHAIR, Role.DATA_MANAGER),
    FAILED(Role.STATISTICIAN, Role.CHAIR);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    final Set<Role> readers;

    Kind(Role... readers) {
      this.readers = Set.of(readers);
    }
  }

  /** The trial's page, which asks for a login and shows each role what it may see. */
  String link(String serverUrl) {
    return serverUrl + "/trials/" + trialId;
  }
}

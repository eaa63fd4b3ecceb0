package org.pemax.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.AuditEvent;
import org.pemax.platform.Sql;

/** Writes memberships, under {@link AccessLock}, and returns the entries to append. */
@ApplicationScoped
class Roles {
  private final Tokens tokens;

  Roles(Tokens tokens) {
    this.tokens = tokens;
  }

  /**
   * Whether the admin alone must not hand out the role. A data manager is shown no result, but the
   * counts in the preview of a made-up upload would tell what the stored rows hold.
   */
  static boolean needsApproval(String trialId, Role role) {
    String anyData = "select trial_id from data_version where trial_id = ?1 limit 1";
    return locked(trialId)
        && (role.unblinded()
            || (role == Role.DATA_MANAGER
                && Sql.first(String.class, anyData, trialId).isPresent()));
  }

  private static boolean locked(String trialId) {
    String query = "select id from trial where id = ?1 and locked_at is not null";
    return Sql.first(String.class, query, trialId).isPresent();
  }

  /** A token was made for the role that its owner had then, so it ends with that role. */
  List<AuditEvent> set(
      Actor by, String trialId, String username, Role role, Membership.Status status) {
    Optional<Membership> held = Membership.of(trialId, username);
    Map<String, Object> before = held.map(Roles::describe).orElse(null);
    boolean informed =
        held.filter(it -> it.status == Membership.Status.ACTIVE && it.role.unblinded()).isPresent()
            && locked(trialId);
    Membership membership = held.orElseGet(Membership::new);
    membership.trialId = trialId;
    membership.username = username;
    membership.role = role;
    membership.status = status;
    membership.formerlyUnblinded |= informed;
    membership.persist();
    String action =
        switch (status) {
          case ACTIVE -> "role.granted";
          case SUSPENDED -> "role.suspended";
          case REMOVED -> "role.removed";
        };
    List<AuditEvent> events = onBothChains(by, trialId, action, before, describe(membership));
    events.addAll(tokens.revokeAll(by, username, trialId));
    return events;
  }

  /** For the trial's auditors and for the admins, who each read only one of the chains. */
  static List<AuditEvent> onBothChains(
      Actor by, String trialId, String action, @Nullable Object before, @Nullable Object after) {
    List<AuditEvent> events = new ArrayList<>();
    events.add(AuditEvent.inTrial(trialId, by.username(), action));
    events.add(AuditEvent.onServer(by.username(), action).detail(Map.of("trial", trialId)));
    events.replaceAll(event -> event.oldValue(before).newValue(after));
    return events;
  }

  private static Map<String, Object> describe(Membership membership) {
    return Map.of(
        "username", membership.username, "role", membership.role, "status", membership.status);
  }
}

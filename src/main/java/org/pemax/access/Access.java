package org.pemax.access;

import static java.util.function.Predicate.not;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Settings;

/** The one place that decides who sees and does what, by the table in {@link Permission}. */
@Startup
@ApplicationScoped
@Transactional
public class Access {
  private static final String IN_FORCE =
      " from Membership m join Account a on a.username = m.username"
          + " where a.active and m.status = ACTIVE";

  private final EntityManager database;
  private final boolean ownPasswordsOnly;

  Access(EntityManager database, Settings settings) {
    this.ownPasswordsOnly = settings.flag("PEMAX_REQUIRE_PASSWORD_CHANGE");
    this.database = database;
  }

  /** Refuses with 403 unless allowed. The trial is null for a permission that needs none. */
  public void require(Actor actor, Permission permission, @Nullable String trialId) {
    objection(actor, permission, trialId)
        .ifPresent(
            objection -> {
              throw RefusedException.forbidden(objection);
            });
  }

  public boolean allows(Actor actor, Permission permission, @Nullable String trialId) {
    return objection(actor, permission, trialId).isEmpty();
  }

  /** The role that is in force: not suspended, and within reach of the actor's token. */
  public Optional<Role> roleOf(Actor actor, String trialId) {
    if (actor.admin() || (actor.token() != null && !actor.token().trialId().equals(trialId))) {
      return Optional.empty();
    }
    return database
        .createQuery(
            "select m.role" + IN_FORCE + " and m.trialId = ?1 and m.username = ?2", Role.class)
        .setParameter(1, trialId)
        .setParameter(2, actor.username())
        .getResultList()
        .stream()
        .findFirst();
  }

  /** The ids, in order, of the trials in which the actor's role carries the permission. */
  public List<String> trialsWith(Actor actor, Permission permission) {
    return database
        .createQuery(
            "select m.trialId" + IN_FORCE + " and m.username = ?1 order by 1", String.class)
        .setParameter(1, actor.username())
        .getResultList()
        .stream()
        .filter(trialId -> allows(actor, permission, trialId))
        .toList();
  }

  /** The usernames, in order, of those who hold the role in force. */
  private List<String> holders(String trialId, Role role) {
    return database
        .createQuery(
            "select m.username" + IN_FORCE + " and m.trialId = ?1 and m.role = ?2 order by 1",
            String.class)
        .setParameter(1, trialId)
        .setParameter(2, role)
        .getResultList();
  }

  /** Who may approve the account's access: the other chairs, or failing them the statisticians. */
  public List<String> approvers(String trialId, String username) {
    return Stream.of(Role.CHAIR, Role.STATISTICIAN)
        .map(role -> holders(trialId, role).stream().filter(not(username::equals)).toList())
        .filter(not(List::isEmpty))
        .findFirst()
        .orElse(List.of());
  }

  private Optional<String> objection(Actor actor, Permission permission, @Nullable String trialId) {
    if (permission.scope().inPerson() && actor.token() != null) {
      return Optional.of("An API token cannot do this. Log in as yourself.");
    }
    return switch (permission.scope()) {
      case ANYONE, ACCOUNT, ACCOUNT_IN_PERSON -> Optional.empty();
      case ADMIN -> actor.admin() ? Optional.empty() : Optional.of("Only an admin may do this.");
      case TRIAL_OR_ADMIN ->
          actor.admin() ? Optional.empty() : objectionInTrial(actor, permission, trialId);
      case TRIAL, TRIAL_IN_PERSON -> objectionInTrial(actor, permission, trialId);
    };
  }

  private Optional<String> objectionInTrial(
      Actor actor, Permission permission, @Nullable String trialId) {
    if (trialId == null) {
      return Optional.of("This needs a role in a trial, and no trial was named.");
    }
    Optional<Role> role = roleOf(actor, trialId);
    if (role.isPresent() && permission.heldBy(role.get())) {
      return objectionToHolder(actor, permission, trialId);
    }
    List<String> holders =
        Arrays.stream(Role.values()).filter(permission::heldBy).map(Names::of).toList();
    String needed =
        holders.isEmpty()
            ? "Only an admin may do this."
            : "This is for the roles: " + String.join(", ", holders) + ".";
    return Optional.of(
        role.map(held -> "Your role in this trial is " + Names.of(held) + ". ")
                .orElseGet(() -> whyNoRole(actor, trialId))
            + needed);
  }

  private Optional<String> objectionToHolder(Actor actor, Permission permission, String trialId) {
    if (ownPasswordsOnly && Accounts.existing(actor.username()).passwordSetByAdmin) {
      return Optional.of("An admin chose your password. Change it before you work in a trial.");
    }
    if (permission == Permission.REQUEST_AMENDMENT
        && Membership.of(trialId, actor.username()).orElseThrow().formerlyUnblinded) {
      return Optional.of(
          "You have had an unblinded role in this trial, so another sponsor must ask.");
    }
    return Optional.empty();
  }

  private static String whyNoRole(Actor actor, String trialId) {
    if (actor.token() != null && !actor.token().trialId().equals(trialId)) {
      return "This token is for another trial. ";
    }
    return Approval.of(trialId, actor.username()).isPresent()
        ? "Your role in this trial waits for the approval of the chair, or of the statistician"
            + " while there is none. "
        : "You have no role in this trial. ";
  }
}

package org.pemax.access;

import static org.pemax.access.Role.AUDITOR;
import static org.pemax.access.Role.BOARD_MEMBER;
import static org.pemax.access.Role.CHAIR;
import static org.pemax.access.Role.DATA_MANAGER;
import static org.pemax.access.Role.SPONSOR;
import static org.pemax.access.Role.STATISTICIAN;

import java.util.Set;

/** The table of who may do what. {@link Access} applies it. */
public enum Permission {
  /** Anyone, with no login. */
  PUBLIC(Scope.ANYONE),
  /** Any account or token. What is shown must be narrowed with {@link Access#trialsWith}. */
  SIGNED_IN(Scope.ACCOUNT),
  /** One's own password and tokens. */
  MANAGE_OWN_ACCOUNT(Scope.ACCOUNT_IN_PERSON),
  /** Simulation and sample size from assumptions, with no trial's data. */
  SIMULATE(Scope.ACCOUNT),
  /** Accounts, new trials, the server's own audit chain, metrics. */
  ADMINISTER(Scope.ADMIN),
  MANAGE_MEMBERS(Scope.TRIAL_OR_ADMIN),
  /** A trial's title, its members, and the access that waits for approval. */
  VIEW_MEMBERS(Scope.TRIAL_OR_ADMIN, Role.values()),

  /** State, protocol, schedule, pooled progress and the signed recommendation. */
  VIEW_TRIAL(Scope.TRIAL, Role.values()),
  VIEW_OPEN_REPORT(Scope.TRIAL, Role.values()),
  /** Anything by arm: looks, closed reports, supportive analyses, rationales. */
  VIEW_RESULTS(Scope.TRIAL, STATISTICIAN, CHAIR, BOARD_MEMBER, AUDITOR),
  /** Rows, snapshots and old values. */
  DOWNLOAD_DATA(Scope.TRIAL, STATISTICIAN, CHAIR, BOARD_MEMBER, AUDITOR),
  /** Uploads, their previews and the list of data versions. */
  UPLOAD_DATA(Scope.TRIAL, STATISTICIAN, DATA_MANAGER),
  /** Drafting, checking by simulation, and amending. */
  EDIT_PROTOCOL(Scope.TRIAL, STATISTICIAN),
  LOCK_PROTOCOL(Scope.TRIAL, STATISTICIAN),
  RUN_LOOK(Scope.TRIAL, STATISTICIAN),
  ADD_LOOK(Scope.TRIAL, STATISTICIAN),
  REQUEST_AMENDMENT(Scope.TRIAL, SPONSOR),
  SIGN_DECISION(Scope.TRIAL_IN_PERSON, CHAIR),
  SIGN_REVIEW(Scope.TRIAL_IN_PERSON, STATISTICIAN, CHAIR, BOARD_MEMBER),
  READ_AUDIT(Scope.TRIAL, STATISTICIAN, CHAIR, BOARD_MEMBER, AUDITOR),
  VERIFY_AUDIT(Scope.TRIAL, STATISTICIAN, CHAIR, BOARD_MEMBER, AUDITOR),
  EXPORT_BUNDLE(Scope.TRIAL, STATISTICIAN, AUDITOR),
  /** The statistician's approval counts only while no chair can give one. */
  APPROVE_ACCESS(Scope.TRIAL_IN_PERSON, CHAIR, STATISTICIAN),
  CREATE_TOKEN(Scope.TRIAL_IN_PERSON, Role.values());

  /** Whom a permission can reach. "In person" means never through an API token. */
  public enum Scope {
    ANYONE,
    ACCOUNT,
    ACCOUNT_IN_PERSON,
    ADMIN,
    TRIAL,
    TRIAL_IN_PERSON,
    TRIAL_OR_ADMIN;

    public boolean needsTrial() {
      return this == TRIAL || this == TRIAL_IN_PERSON || this == TRIAL_OR_ADMIN;
    }

    public boolean inPerson() {
      return this == ACCOUNT_IN_PERSON || this == TRIAL_IN_PERSON;
    }
  }

  private final Scope scope;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of cannot be changed
  private final Set<Role> roles;

  Permission(Scope scope, Role... roles) {
    this.scope = scope;
    this.roles = Set.of(roles);
  }

  public Scope scope() {
    return scope;
  }

  public boolean heldBy(Role role) {
    return roles.contains(role);
  }
}

package org.pemax.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;

/** A role that waits for approval. An account has at most one in a trial. */
@Entity
public class Approval extends PanacheEntityBase {
  /** What the admin last did. */
  public enum Cause {
    GRANT,
    PASSWORD_RESET,
    OIDC_LINK,
    REACTIVATION
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public String username;

  @Enumerated(EnumType.STRING)
  public Role role;

  @Enumerated(EnumType.STRING)
  public Cause cause;

  public String requestedBy;
  public Instant requestedAt;

  static Optional<Approval> of(String trialId, String username) {
    return find("trialId = ?1 and username = ?2", trialId, username).firstResultOptional();
  }
}

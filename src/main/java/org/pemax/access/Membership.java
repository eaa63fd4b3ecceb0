package org.pemax.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Optional;

/** An account's role in one trial. */
@Entity
public class Membership extends PanacheEntityBase {
  /** Only an active role gives access. */
  public enum Status {
    ACTIVE,
    SUSPENDED,
    REMOVED
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public String username;

  @Enumerated(EnumType.STRING)
  public Role role;

  @Enumerated(EnumType.STRING)
  public Status status;

  /** Whether an earlier role here could see results after the lock. */
  public boolean formerlyUnblinded;

  public static Optional<Membership> of(String trialId, String username) {
    return find("trialId = ?1 and username = ?2", trialId, username).firstResultOptional();
  }
}

package org.pemax.trial;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A trial. Change it, or anything that belongs to it, only after {@link Trials#forUpdate}. */
@Entity
public class Trial extends PanacheEntityBase {
  /** Blinded roles see the state, so a crossing does not change it. */
  public enum State {
    /** The protocol is not locked yet. */
    DRAFT,
    MONITORING,
    /** A signed decision has stopped it. */
    STOPPED,
    /** The final look has run. */
    COMPLETED
  }

  @Id public String id;
  public String title;
  public Instant createdAt;
  public @Nullable Instant lockedAt;

  @Enumerated(EnumType.STRING)
  public State state;

  public boolean locked() {
    return lockedAt != null;
  }
}

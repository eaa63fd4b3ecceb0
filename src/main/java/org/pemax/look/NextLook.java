package org.pemax.look;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Json;
import org.pemax.stats.data.CalendarTime;

/** The standing of a monitored trial's next look. It is kept so that a status needs no rows. */
@Entity
public class NextLook extends PanacheEntityBase {
  @Id public String trialId;
  public int number;

  /** Whether it runs by itself. */
  public boolean automatic;

  /** JSON. */
  @Nullable String cutoff;

  /** Null when it is due. */
  public @Nullable String waitsFor;

  public @Nullable Instant dueSince;
  public int failures;

  /** The reference of the last failure in the server's log. */
  public @Nullable String fault;

  public @Nullable Instant retryAt;

  static Optional<NextLook> of(String trialId) {
    return findByIdOptional(trialId);
  }

  /** Null while it is not known, and for a look at data without entries. */
  public @Nullable CalendarTime cutoff() {
    return cutoff == null ? null : Json.read(cutoff, CalendarTime.class);
  }
}

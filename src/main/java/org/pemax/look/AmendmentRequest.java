package org.pemax.look;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;

/** The sponsor's recorded wish for other future looks or planned information. */
@Entity
@Immutable
public class AmendmentRequest extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public int number;

  /** With {@link #looksRun}, how the trial stood. The request lapses when either moves on. */
  public int protocolVersion;

  public int looksRun;

  /** The whole protocol as it would be. */
  public String proposed;

  public Instant requestedAt;
  public String requestedBy;
  public String reason;

  static List<AmendmentRequest> all(String trialId) {
    return list("trialId = ?1 order by number", trialId);
  }
}

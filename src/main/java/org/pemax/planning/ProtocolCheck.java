package org.pemax.planning;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** A finished check, kept for good with the protocol version that it simulated. */
@Entity
@Immutable
public class ProtocolCheck extends PanacheEntityBase {
  /** What {@link #body} holds. */
  public record Content(
      String trial,
      int protocolVersion,
      String protocolDigest,
      String checkedBy,
      Instant checkedAt,
      JsonNode scenario,
      CheckResult result) {}

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public int protocolVersion;

  /** Canonical JSON, so that {@link #digest} can be recomputed from the audit entry. */
  public String body;

  public String digest;
}

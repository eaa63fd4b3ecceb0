package org.pemax.trial.plan;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.pemax.protocol.Protocol;

/** One saved protocol. The highest version is in force. */
@Entity
@Immutable
public class ProtocolVersion extends PanacheEntityBase {
  /** How the version came about. */
  public enum Kind {
    DRAFT,
    AMENDMENT,
    UNPLANNED_LOOK
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public int version;

  @Enumerated(EnumType.STRING)
  public Kind kind;

  /** The exact text that {@link #digest} is the SHA-256 of. */
  public String body;

  public String digest;
  public Instant savedAt;
  public String savedBy;

  /** Written by someone who may have seen results, so for unblinded roles only. */
  public @Nullable String reason;

  public static Optional<ProtocolVersion> latest(String trialId) {
    return find("trialId = ?1 order by version desc", trialId).firstResultOptional();
  }

  public static List<ProtocolVersion> all(String trialId) {
    return list("trialId = ?1 order by version", trialId);
  }

  public static ProtocolVersion get(String trialId, int version) {
    return find("trialId = ?1 and version = ?2", trialId, version).singleResult();
  }

  public Protocol protocol() {
    return Protocol.parse(body);
  }
}

package org.pemax.look;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.pemax.look.record.LookRecord;
import org.pemax.platform.RefusedException;
import org.pemax.protocol.Protocol;
import org.pemax.trial.plan.ProtocolVersion;

/** A recorded look. Reading one is a sight: show it through {@link Looks}. */
@Entity
@Immutable
public class Look extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public int number;
  public int protocolVersion;
  public int dataVersion;

  /** A {@link LookRecord}, as the exact text that {@link #hash} is the SHA-256 of. */
  public String body;

  public String hash;

  /** Its {@code look.recorded} entry, which has a checkpoint. */
  public long auditSequence;

  public static List<Look> all(String trialId) {
    return list("trialId = ?1 order by number", trialId);
  }

  public static Optional<Look> latest(String trialId) {
    return find("trialId = ?1 order by number desc", trialId).firstResultOptional();
  }

  /** Refuses with 404 if there is none. */
  public static Look get(String trialId, int number) {
    return Look.<Look>find("trialId = ?1 and number = ?2", trialId, number)
        .firstResultOptional()
        .orElseThrow(() -> RefusedException.notFound("Look " + number + " has not run."));
  }

  public LookRecord content() {
    return LookRecord.parse(body);
  }

  /** The protocol that was in force. */
  public Protocol protocol() {
    return ProtocolVersion.get(trialId, protocolVersion).protocol();
  }
}

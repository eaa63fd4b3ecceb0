package org.pemax.look;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import org.hibernate.annotations.Immutable;

/** A stored signature. */
@Entity
@Immutable
public class Signature extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public int number;
  public int look;

  /** A {@link SignatureRecord}, as the exact text that {@link #hash} is the SHA-256 of. */
  public String body;

  public String hash;

  public static List<Signature> all(String trialId) {
    return list("trialId = ?1 order by number", trialId);
  }
}

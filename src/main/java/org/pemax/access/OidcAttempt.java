package org.pemax.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** A login that a browser has gone to the identity provider to make. */
@Entity
public class OidcAttempt extends PanacheEntityBase {
  @Id public String state;

  /** The digest of that browser's cookie, so that no other browser can finish it. */
  public String browser;

  public String nonce;
  public String verifier;

  /** Whether it is to confirm a signature. */
  public boolean fresh;

  public String destination;
  public Instant startedAt;
}

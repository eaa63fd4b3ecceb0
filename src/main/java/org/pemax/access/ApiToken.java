package org.pemax.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** A secret with which a program acts in its owner's role, in one trial. */
@Entity
public class ApiToken extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String hash;
  public String username;
  public String trialId;
  public String name;
  public Instant createdAt;
  public Instant expiresAt;
  public @Nullable Instant revokedAt;

  static Optional<ApiToken> withSecret(String secret) {
    return find("hash", DigestUtils.sha256Hex(secret)).firstResultOptional();
  }

  /** Deactivating an account revokes its tokens, so this says all. */
  boolean usable() {
    return revokedAt == null && Instant.now().isBefore(expiresAt);
  }

  Actor actor(String address) {
    Account owner = Accounts.existing(username);
    Actor.TokenScope scope = new Actor.TokenScope(id, trialId);
    return new Actor(username, owner.name, false, scope, null, owner.generation, address);
  }
}

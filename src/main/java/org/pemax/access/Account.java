package org.pemax.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A person's account. It is never deleted or renamed, since entries and signatures name it. */
@Entity
public class Account extends PanacheEntityBase {
  @Id public String username;
  public String name;
  public @Nullable String email;
  public boolean admin;
  public boolean active;
  public Instant createdAt;
  public @Nullable String passwordHash;
  public boolean passwordSetByAdmin;
  public @Nullable Instant resetAt;
  public @Nullable String oidcIssuer;
  public @Nullable String oidcSubject;
  public int generation;

  Actor actor(String address, @Nullable String session) {
    return new Actor(username, name, admin, null, session, generation, address);
  }
}

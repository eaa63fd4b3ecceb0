package org.pemax.planning;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Field;
import org.pemax.input.Json;

/** A simulation that waits, runs or has ended. Only {@link JobQueue} changes one. */
@Entity
@Immutable
public class Job extends PanacheEntityBase {
  /** What is worked out. */
  public enum Kind {
    SIMULATION,
    SIZE,
    PROTOCOL_CHECK
  }

  /** A paused job is giving way to a look. The last three states are final. */
  public enum State {
    QUEUED,
    RUNNING,
    PAUSED,
    DONE,
    FAILED,
    CANCELLED
  }

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String owner;

  @Enumerated(EnumType.STRING)
  public Kind kind;

  public String description;

  /** JSON, with every default spelt out. */
  public String request;

  /** Set for a protocol check alone; so is {@link #protocolVersion}. */
  public @Nullable String trialId;

  public @Nullable Integer protocolVersion;

  @Enumerated(EnumType.STRING)
  public State state;

  public double progress;
  public int attempt;
  public Instant createdAt;
  public @Nullable Instant finishedAt;
  public @Nullable String result;
  public @Nullable String failure;

  Task task() {
    return Task.read(kind, new Field(Json.parse(request, "The request"), "request"));
  }
}

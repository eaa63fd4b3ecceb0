package org.pemax.trial.data;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;

/** One upload that changed something. Its rows are in {@link DataStore}. */
@Entity
@Immutable
public class DataVersion extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  public String trialId;
  public int version;
  public Instant uploadedAt;
  public String uploadedBy;
  public @Nullable String reason;

  /** JSON; the declaration in force, which may come from an earlier upload. */
  @Nullable String completeThrough;

  /** JSON; the settings that the members were read with. */
  String layout;

  /** Whether any time may have been worked out from dates, and so depend on the time unit. */
  boolean scaled;

  /** SHA-256 of the bytes sent. */
  public String fileDigest;

  /** SHA-256 of the version's {@code HistoryText}. */
  public String digest;

  public int members;
  public int events;
  int added;
  int extended;
  int corrected;
  int withdrawn;
  int missing;

  public static Optional<DataVersion> latest(String trialId) {
    return find("trialId = ?1 order by version desc", trialId).firstResultOptional();
  }

  public static List<DataVersion> all(String trialId) {
    return list("trialId = ?1 order by version", trialId);
  }

  /** Refuses with 404 if there is none. */
  public static DataVersion get(String trialId, int version) {
    return DataVersion.<DataVersion>find("trialId = ?1 and version = ?2", trialId, version)
        .firstResultOptional()
        .orElseThrow(() -> RefusedException.notFound("There is no data version " + version + "."));
  }

  public @Nullable CalendarTime completeThrough() {
    return completeThrough == null ? null : Json.read(completeThrough, CalendarTime.class);
  }

  public DataLayout layout() {
    return Protocol.parse(layout).layout();
  }

  /** Whether these settings would have given the same members. */
  public boolean readAs(DataLayout wanted) {
    Protocol used = Protocol.parse(layout);
    if (!scaled) {
      used = used.with("timeUnit", wanted.timeUnit()).with("countEntryDay", wanted.countEntryDay());
    }
    return used.layout().equals(wanted);
  }

  public DataVersionView view(boolean withReason) {
    return new DataVersionView(
        version,
        uploadedAt,
        uploadedBy,
        withReason ? reason : null,
        completeThrough(),
        members,
        events,
        new ChangeCounts(added, extended, corrected, withdrawn, missing));
  }
}

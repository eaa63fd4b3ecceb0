package org.pemax.trial.data;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.pemax.access.Actor;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.ingest.DataFile;
import org.pemax.ingest.DataReader;
import org.pemax.input.BadInputException;
import org.pemax.input.Json;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Times;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.EventCalendar;
import org.pemax.trial.Trial;
import org.pemax.trial.TrialChanged;
import org.pemax.trial.Trials;
import org.pemax.trial.history.DataState;
import org.pemax.trial.plan.Cutoffs;
import org.pemax.trial.plan.ProtocolVersion;

/** Takes data in. An upload becomes one numbered version, whole or not at all. */
@ApplicationScoped
public class Uploads {
  private static final int MOST_NAMED = 10;

  private record Received(DataFile file, DataLayout layout, String fileDigest) {
    /** Only a column called time is sure to be taken as it stands. */
    boolean scaled() {
      return !"time".equalsIgnoreCase(file.reading().columns().get("time"));
    }
  }

  private final Trials trials;
  private final DataStore store;
  private final AuditLog audit;
  private final Event<TrialChanged> changed;

  Uploads(Trials trials, DataStore store, AuditLog audit, Event<TrialChanged> changed) {
    this.trials = trials;
    this.store = store;
    this.audit = audit;
    this.changed = changed;
  }

  /** Takes a file, or members as JSON, in any format that {@code analyze} reads. */
  public UploadReport upload(Actor by, String trialId, byte[] bytes, UploadOptions options) {
    // Reading is slow, and needs no connection or lock.
    DataLayout layout = layout(trialId);
    DataFile file = DataReader.read(bytes, layout);
    return take(by, trialId, new Received(file, layout, DigestUtils.sha256Hex(bytes)), options);
  }

  @Transactional
  DataLayout layout(String trialId) {
    return protocol(trialId).layout();
  }

  @Transactional
  UploadReport take(Actor by, String trialId, Received received, UploadOptions options) {
    Trial trial = options.dryRun() ? trials.get(trialId) : trials.forUpdate(trialId);
    Protocol protocol = protocol(trialId);
    if (!protocol.layout().equals(received.layout())) {
      throw RefusedException.conflict("The protocol changed during the upload. Send it again.");
    }
    Optional<DataVersion> previous = DataVersion.latest(trialId);
    if (options.onto() != null
        && !options.onto().equals(previous.map(last -> last.version).orElse(0))) {
      throw RefusedException.conflict(
          "Another upload was stored first, so this one was not. Preview it again.");
    }
    boolean replacing = previous.isPresent() && !previous.get().readAs(received.layout());
    DataState stored = previous.map(store::asOf).orElse(DataState.EMPTY);
    ChangeList changes = new ChangeList();
    Dataset members = new Merge(stored, received.file(), replacing, changes).run(options);

    List<String> notes = new ArrayList<>();
    CalendarTime declared =
        replacing ? null : previous.map(DataVersion::completeThrough).orElse(null);
    CalendarTime complete = Completeness.after(declared, options, members, notes);
    if (trial.locked()) {
      Cutoffs.requireFit(protocol, members, complete);
    }
    noteFuture(received, notes);
    ChangeCounts counts = changes.counts();
    boolean needsReason = counts.corrected() + counts.withdrawn() > 0;
    boolean news = counts.changed() > 0 || replacing || !Objects.equals(complete, declared);
    explain(counts, replacing, news, notes);

    DataVersion version = next(previous, received, replacing);
    version.trialId = trialId;
    version.uploadedBy = by.username();
    version.reason = options.reason();
    version.completeThrough = complete == null ? null : Json.write(complete);
    version.digest = changes.digest();
    count(version, members, counts);
    boolean storing = news && !options.dryRun();
    if (storing) {
      if (needsReason && options.reason() == null) {
        throw withoutReason(changes);
      }
      store.add(version, changes.lines());
      changed.fire(new TrialChanged(trialId, members));
      audit.append(
          AuditEvent.inTrial(trialId, by.username(), "data.uploaded")
              .oldValue(previous.map(last -> last.view(true)).orElse(null))
              .newValue(version.view(true))
              .detail(Map.of("digest", version.digest, "fileDigest", version.fileDigest))
              .reason(options.reason()));
    } else if (previous.isPresent()) {
      // The answer compares what was sent with the stored rows, and so tells something of them.
      audit.append(
          AuditEvent.inTrial(trialId, by.username(), "data.compared")
              .detail(
                  Map.of(
                      "version",
                      previous.get().version,
                      "fileDigest",
                      version.fileDigest,
                      "counts",
                      counts)));
    }
    return new UploadReport(
        storing ? version.version : version.version - 1,
        storing,
        options.dryRun(),
        complete,
        version.members,
        version.events,
        counts,
        needsReason,
        changes.sample(),
        received.file().reading(),
        notes);
  }

  private static Protocol protocol(String trialId) {
    return ProtocolVersion.latest(trialId)
        .map(ProtocolVersion::protocol)
        .orElseGet(Protocol::defaults);
  }

  private static DataVersion next(
      Optional<DataVersion> previous, Received received, boolean replacing) {
    DataVersion next = new DataVersion();
    next.version = previous.map(last -> last.version).orElse(0) + 1;
    next.uploadedAt = Times.now();
    next.layout = Json.write(received.layout());
    next.scaled =
        received.scaled() || (!replacing && previous.isPresent() && previous.get().scaled);
    next.fileDigest = received.fileDigest();
    return next;
  }

  private static void count(DataVersion version, Dataset members, ChangeCounts counts) {
    version.members = members.size();
    version.events = members.events();
    version.added = counts.added();
    version.extended = counts.extended();
    version.corrected = counts.corrected();
    version.withdrawn = counts.withdrawn();
    version.missing = counts.missing();
  }

  private static void noteFuture(Received received, List<String> notes) {
    Dataset sent = received.file().data();
    if (sent.entries() == Dataset.Entries.DATES) {
      // Somewhere it is already tomorrow.
      CalendarTime limit = CalendarTime.of(LocalDate.now(ZoneOffset.UTC).plusDays(1));
      if (new EventCalendar(sent, received.layout().scale())
          .lastFollowUp()
          .filter(end -> end.isAfter(limit))
          .isPresent()) {
        notes.add("Some follow-up ends in the future. Check the entries, times and time unit.");
      }
    }
  }

  private static void explain(
      ChangeCounts counts, boolean replacing, boolean news, List<String> notes) {
    if (replacing) {
      notes.add(
          "The protocol's settings for reading data have changed, so this upload replaces all"
              + " earlier data: members that it leaves out are withdrawn.");
    }
    if (counts.missing() > 0) {
      notes.add("Stored members missing from this upload are kept: " + counts.missing() + ".");
    }
    if (!news) {
      notes.add("Nothing is new, so there is no new data version.");
    }
  }

  private static BadInputException withoutReason(ChangeList changes) {
    UploadReport.Changes sample = changes.sample();
    String named =
        Stream.concat(sample.corrected().stream(), sample.withdrawn().stream())
            .limit(MOST_NAMED)
            .map(UploadReport.Row::describe)
            .collect(Collectors.joining("; "));
    return new BadInputException(
        ("This upload needs a reason, since it changes recorded values (%s corrected, %s"
                + " withdrawn): %s. Nothing was stored. Send it again with a reason; a dry run"
                + " lists the changes.")
            .formatted(changes.counts().corrected(), changes.counts().withdrawn(), named));
  }
}

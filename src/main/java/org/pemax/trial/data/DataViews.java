package org.pemax.trial.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Canonical;
import org.pemax.ingest.MemberCsv;
import org.pemax.ingest.MemberKey;
import org.pemax.ingest.SpreadsheetCell;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.platform.RefusedException;
import org.pemax.protocol.Arms;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.trial.history.HistoryText;
import org.pemax.trial.history.MemberChange;

/** Shows a trial's data. Rows are for unblinded roles, and every download is an audit entry. */
@ApplicationScoped
@Transactional
public class DataViews {
  private static final String HISTORY_HEADER =
      "version,at,by,reason,change,pair,member,arm,entry,time,event,covariates\n";

  private final Access access;
  private final DataStore store;
  private final AuditLog audit;

  DataViews(Access access, DataStore store, AuditLog audit) {
    this.access = access;
    this.store = store;
    this.audit = audit;
  }

  /** For any member of the trial. */
  public List<DataVersionView> versions(Actor viewer, String trialId) {
    boolean unblinded = access.allows(viewer, Permission.DOWNLOAD_DATA, trialId);
    return DataVersion.all(trialId).stream()
        .map(version -> version.view(unblinded || version.uploadedBy.equals(viewer.username())))
        .toList();
  }

  /** The members as of a version; by default the latest. */
  public Download members(Actor by, String trialId, @Nullable Integer number) {
    access.require(by, Permission.DOWNLOAD_DATA, trialId);
    DataVersion version =
        number != null
            ? DataVersion.get(trialId, number)
            : DataVersion.latest(trialId)
                .orElseThrow(() -> RefusedException.notFound("No data has been uploaded."));
    Dataset members = store.asOf(version).members();
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "data.downloaded")
            .detail(Map.of("version", version.version)));
    return new Download(
        trialId + "-data-" + version.version + ".csv",
        out -> MemberCsv.write(members, version.layout(), out));
  }

  /** Every value that each member has had, with who, when and why; or those of one pair. */
  public Download history(Actor by, String trialId, @Nullable String pair) {
    access.require(by, Permission.DOWNLOAD_DATA, trialId);
    List<DataVersion> versions = DataVersion.all(trialId);
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), "history.downloaded")
            .detail(
                pair == null
                    ? Map.of("through", versions.size())
                    : Map.of("through", versions.size(), "pair", pair)));
    return new Download(trialId + "-history.csv", out -> writeHistory(store, versions, pair, out));
  }

  private static void writeHistory(
      DataStore store, List<DataVersion> versions, @Nullable String pair, OutputStream to)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(to, UTF_8));
    out.write(HISTORY_HEADER);
    for (DataVersion version : versions) {
      // Fetched whole, so that no connection waits for the reader.
      List<String> lines = new ArrayList<>();
      store.lines(version, lines::add);
      Arms arms = version.layout().arms();
      String lead =
          cells(
              Integer.toString(version.version),
              Canonical.time(version.uploadedAt),
              version.uploadedBy,
              Objects.requireNonNullElse(version.reason, ""));
      for (String line : lines) {
        MemberChange change = HistoryText.parse(line);
        MemberKey key = change.key();
        if (pair == null || pair.equals(key.pair())) {
          String what = cells(Names.of(change.kind()), key.pair(), key.member());
          out.write(lead + "," + what + "," + values(change.values(), arms) + "\n");
        }
      }
    }
    out.flush();
  }

  private static String values(@Nullable Member member, Arms arms) {
    if (member == null) {
      return ",,,,";
    }
    CalendarTime entry = member.entry();
    return cells(
        arms.label(member.arm()),
        entry == null ? "" : entry.dated() ? entry.toString() : MemberCsv.number(entry.value()),
        MemberCsv.number(member.time()),
        member.event() ? "1" : "0",
        Json.write(new TreeMap<>(member.covariates())));
  }

  private static String cells(String... texts) {
    return Arrays.stream(texts).map(SpreadsheetCell::of).collect(Collectors.joining(","));
  }
}

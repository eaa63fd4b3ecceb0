package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.evidence.bundle.BundleFormat;
import org.pemax.evidence.bundle.BundleZip;
import org.pemax.evidence.verify.Verification.Agreement;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.input.Names;
import org.pemax.look.record.LookRecord;
import org.pemax.look.record.LookSeries;
import org.pemax.protocol.EarlierLooks;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.trial.history.HistoryText;
import org.pemax.trial.history.VersionAssembler;

/**
 * Recomputes a bundle's looks in order, once its files are known to be those of the log. As on the
 * server, each look builds on the earlier ones as they were recorded.
 */
final class Replay {
  private final BundleZip zip;
  private final Ledger ledger;
  private final LookSeries series = new LookSeries();
  private final List<@Nullable CalendarTime> cutoffs = new ArrayList<>();
  private int loadedVersion;
  private Dataset loaded = Dataset.of(List.of());

  Replay(BundleZip zip, Ledger ledger) {
    this.zip = zip;
    this.ledger = ledger;
  }

  Verification.ReplayedLook next(int number) {
    return Mismatch.guard("Look " + number + " cannot be recomputed", () -> replay(number));
  }

  private Verification.ReplayedLook replay(int number) {
    LookRecord look = LookRecord.parse(zip.text(BundleFormat.look(number)));
    Mismatch.unless(
        look.format() == LookRecord.FORMAT,
        "Look %s has a format that this version of pemax does not know.",
        number);
    LookResult recorded = look.result();
    Protocol protocol = Protocol.parse(zip.text(BundleFormat.protocol(look.protocolVersion())));
    Dataset data = dataAsOf(look.dataVersion());
    requireComplete(number, recorded.cutoff(), ledger.data.get(look.dataVersion() - 1));

    boolean last = number >= protocol.looks().size();
    LookSeries.Computed computed =
        series.copy().run(protocol, data, new Schedule.Cut(recorded.cutoff(), last));
    Mismatch.unless(
        computed.snapshotDigest().equals(look.snapshotDigest()),
        "Look %s did not see data version %s as it stands: the rebuilt snapshot has another digest.",
        number,
        look.dataVersion());
    ObjectNode then = look.findings().deepCopy();
    then.put("lastPlanned", look.lastPlanned()).put("changedMembers", look.changedMembers());
    ObjectNode now = (ObjectNode) Json.tree(computed.findings());
    now.put("lastPlanned", last).put("changedMembers", computed.changedMembers());
    CalendarTime scheduled = scheduled(protocol, data, number);
    now.set("cutoff", scheduled == null ? null : Json.tree(scheduled));
    // Through text, as the recorded one went.
    List<String> corrections = corrections(recorded, then, Json.parse(Json.write(now), "The look"));

    series.recall(look, protocol, data);
    cutoffs.add(recorded.cutoff());
    Agreement tolerated = corrections.isEmpty() ? Agreement.WITHIN_TOLERANCE : Agreement.CORRECTED;
    return new Verification.ReplayedLook(
        number,
        recorded.cutoff(),
        look.protocolVersion(),
        look.dataVersion(),
        recorded.engineVersion(),
        recorded.combined(),
        recorded.boundary(),
        recorded.crossed(),
        recorded.engineVersion().equals(LookEngine.VERSION) ? Agreement.IDENTICAL : tolerated,
        corrections);
  }

  /** Only an earlier engine can be corrected. Any other difference ends the check. */
  private static List<String> corrections(LookResult recorded, JsonNode then, JsonNode now) {
    String engine = recorded.engineVersion();
    Mismatch.unless(
        engine.matches("0|[1-9][0-9]{0,8}"),
        "Look %s names an engine version that does not exist, %s.",
        recorded.look(),
        Names.quote(engine));
    int age = Integer.parseInt(LookEngine.VERSION) - Integer.parseInt(engine);
    List<String> differences =
        age == 0 ? Comparison.exact(then, now) : Comparison.tolerant(then, now);
    if (age <= 0 && !differences.isEmpty()) {
      throw new Mismatch(
          "Look %s does not follow from its data and protocol: %s. %s"
              .formatted(
                  recorded.look(),
                  differences.get(0),
                  age == 0
                      ? "The same engine version recorded it, so every bit must agree."
                      : "It names a later engine, version "
                          + engine
                          + ": verify it with a later pemax."));
    }
    return List.copyOf(differences);
  }

  /** The cut-off that the protocol gives on these data, so that a chosen one shows. */
  private @Nullable CalendarTime scheduled(Protocol protocol, Dataset data, int number) {
    Schedule schedule = new Schedule(protocol, data);
    return protocol.looks().isEmpty()
        ? schedule.cuts().get(0).cutoff()
        : schedule
            .cutoff(
                protocol.looks().get(number - 1),
                EarlierLooks.of(protocol, number - 1, cutoffs::get))
            .orElse(null);
  }

  private static void requireComplete(int number, @Nullable CalendarTime cutoff, JsonNode upload) {
    Mismatch.unless(
        cutoff == null
            || new Field(upload.path("new"), "The upload")
                .optional("completeThrough")
                .map(complete -> !cutoff.isAfter(CalendarTime.read(complete)))
                .orElse(false),
        "Look %s ran on data that were not declared complete through its cut-off.",
        number);
  }

  private Dataset dataAsOf(int version) {
    if (version != loadedVersion) {
      VersionAssembler assembler = new VersionAssembler();
      for (int part = version; part >= 1; part--) {
        addRows(part, assembler);
      }
      loaded = assembler.build().members();
      loadedVersion = version;
    }
    return loaded;
  }

  private void addRows(int version, VersionAssembler assembler) {
    zip.lines(
        BundleFormat.data(version),
        line -> {
          if (!line.equals(HistoryText.HEADER)) {
            assembler.add(version, line);
          }
        });
  }
}

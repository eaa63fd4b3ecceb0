package org.pemax.evidence.bundle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Canonical;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.Checkpoints;
import org.pemax.audit.ServerKeys;
import org.pemax.audit.VerifyingKey;
import org.pemax.input.Json;
import org.pemax.trial.data.DataStore;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.data.Download;
import org.pemax.trial.history.HistoryText;

/** Exports a trial's records as they are stored. It mends nothing, so that damage shows. */
@ApplicationScoped
public class Bundles {
  private static final String README =
      """
      An audit bundle of pemax, format 1. It holds results and data by arm: keep it from blinded people.

      To check it and recompute every look, with no server:

          pemax verify BUNDLE.zip --public-key KEY.pem --checkpoint EARLIER.json

      Get the key from the server's operator, and the checkpoint from a closed report or an earlier bundle.

      All files are UTF-8. Every hash is SHA-256, as sha256sum prints it.

      manifest.json      The format, the trial, the number of entries and the last one's hash.
      log.jsonl          One line an audit entry: {"hash":...,"entry":...}. The hash is that of the entry's
                         text, which is canonical JSON (RFC 8785) and holds the hash before it as "previous".
                         The log says who stored each file below, when and why, and gives the file's hash.
      checkpoints.jsonl  One line a checkpoint: an Ed25519 signature, in base64, of the canonical JSON of
                         its other fields. It fixes the log up to its sequence number.
      keys/ID.pem        The public keys that the checkpoints name. Trust none for being here.
      protocols/N.json   Protocol version N, with every default spelt out.
      data/N.tsv         The members that data version N changed. After the first line, the columns are pair,
                         member, change, arm, entry, time, event and covariates (JSON), in the text format of
                         PostgreSQL's COPY. The data as of N are each member's latest row up to N, unless
                         its change is "withdrawn".
      looks/N.json       Look N: its findings, and the protocol version and data version that it used.
      signatures/N.json  Signature N: printed name, time, meaning, and the hash of the look that it signs.
      """;

  private final Access access;
  private final AuditLog audit;
  private final Checkpoints checkpoints;
  private final ServerKeys keys;
  private final StoredRecords stored;
  private final DataStore members;

  Bundles(
      Access access,
      AuditLog audit,
      Checkpoints checkpoints,
      ServerKeys keys,
      StoredRecords stored,
      DataStore members) {
    this.access = access;
    this.audit = audit;
    this.checkpoints = checkpoints;
    this.keys = keys;
    this.stored = stored;
    this.members = members;
  }

  /** The bundle ends with the signed entry that records its own export. */
  @Transactional
  public Download export(Actor by, String trialId) {
    access.require(by, Permission.EXPORT_BUNDLE, trialId);
    audit.append(
        AuditEvent.inTrial(trialId, by.username(), BundleFormat.EXPORTED)
            .detail(Map.of("format", BundleFormat.VERSION, "readme", Canonical.sha256(README))));
    checkpoints.make(Chains.ofTrial(trialId));
    Extent extent = stored.extent(trialId);
    return new Download(
        trialId + "-audit-" + extent.entries() + ".zip",
        out -> {
          List<Checkpoint> signed =
              checkpoints.of(Chains.ofTrial(trialId)).stream()
                  .filter(checkpoint -> checkpoint.sequence() <= extent.entries())
                  .toList();
          write(extent, signed, out);
        });
  }

  /**
   * Checks no access and records nothing. After a failure the zip has no end, so it cannot pass.
   */
  public void write(Extent extent, List<Checkpoint> signed, OutputStream out) throws IOException {
    TextZip zip = new TextZip(out);
    zip.file(
        BundleFormat.MANIFEST,
        Json.write(
            new BundleFormat.Manifest(
                BundleFormat.VERSION, extent.trial(), extent.entries(), extent.head())));
    zip.file(BundleFormat.README, README);
    Set<String> used = signed.stream().map(Checkpoint::keyId).collect(Collectors.toSet());
    for (VerifyingKey key : keys.recorded()) {
      if (used.contains(key.id())) {
        zip.file(BundleFormat.key(key.id()), key.pem());
      }
    }
    zip.start(BundleFormat.CHECKPOINTS);
    signed.forEach(checkpoint -> zip.line(Json.write(checkpoint)));
    zip.start(BundleFormat.LOG);
    for (List<StoredRecords.Row> page :
        stored.log(Chains.ofTrial(extent.trial()), extent.entries())) {
      page.forEach(row -> zip.line(BundleFormat.logLine(row.entry())));
      zip.send();
    }
    StoredRecords.Records records = stored.records(extent);
    for (Map.Entry<String, String> text : records.texts().entrySet()) {
      zip.file(text.getKey(), text.getValue());
    }
    for (DataVersion version : records.data()) {
      zip.start(BundleFormat.data(version.version));
      zip.line(HistoryText.HEADER);
      members.lines(version, zip::line);
    }
    zip.finish();
  }
}

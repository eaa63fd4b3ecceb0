package org.pemax.evidence.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.VerifyingKey;
import org.pemax.engine.LookEngine;
import org.pemax.evidence.bundle.BundleFormat;
import org.pemax.evidence.bundle.BundleZip;
import org.pemax.input.BadInputException;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.input.Names;

/**
 * Checks a bundle with no server: the log and its checkpoints, then each file against the log, then
 * each look against its data. The cheap steps come first, and each trusts only those before it.
 */
public final class BundleVerifier {
  private static final int MOST_CHECKPOINTS = 1_000_000;

  private final BundleZip zip;
  private final Trust trust;
  private final BundleFormat.Manifest manifest;
  private final String chain;
  private final Ledger ledger = new Ledger();
  private JsonNode last = MissingNode.getInstance();

  BundleVerifier(BundleZip zip, Trust trust) {
    this.zip = zip;
    this.trust = trust;
    manifest = manifest(zip);
    chain = Chains.ofTrial(manifest.trial());
  }

  /** Refuses what is no bundle at all with a {@link BadInputException}. */
  public static Verification verify(BundleZip zip, Trust trust) {
    BundleVerifier verifier = new BundleVerifier(zip, trust);
    return Progress.of(
        verifier.chain,
        progress -> {
          verifier.checkLog(progress);
          verifier.checkExport();
          verifier.checkFiles(progress);
          verifier.replay(progress);
        });
  }

  void checkLog(Progress progress) {
    FileCheck.requirePresent(zip, BundleFormat.LOG);
    LogCheck log = new LogCheck(chain, checkpoints(), keys(), trust, progress);
    zip.lines(
        BundleFormat.LOG,
        line -> {
          last = log.accept(entry(line, last.path("sequence").asLong() + 1));
          ledger.add(last);
        });
    log.finish();
    Mismatch.unless(
        last.path("sequence").asLong() == manifest.entries()
            && last.path("hash").asText().equals(manifest.head()),
        "The log ends at %s, which is not the end that manifest.json gives (entry %s and its hash).",
        Ledger.place(last),
        manifest.entries());
  }

  void checkFiles(Progress progress) {
    progress.checked(new FileCheck(zip, manifest.trial(), ledger).run());
  }

  void replay(Progress progress) {
    Replay replay = new Replay(zip, ledger);
    for (int number = 1; number <= ledger.looks.size(); number++) {
      progress.replayed(replay.next(number));
    }
    if (!ledger.looks.isEmpty()) {
      progress.checked(
          "Each look's snapshot was rebuilt, and the look recomputed by engine version %s."
              .formatted(LookEngine.VERSION));
    }
    progress.notProven(
        "That the uploaded data were true, or that each account was used by its owner alone.");
  }

  Ledger ledger() {
    return ledger;
  }

  private void checkExport() {
    Mismatch.unless(
        last.path("action").asText().equals(BundleFormat.EXPORTED),
        "The log has been cut short: it ends at %s, and not with the entry of its own export.",
        Ledger.place(last));
    FileCheck.requirePresent(zip, BundleFormat.README);
    Mismatch.unless(
        zip.digest(BundleFormat.README).equals(last.at("/detail/readme").asText()),
        "README.txt has been edited: its hash is not the one in %s of the log.",
        Ledger.place(last));
  }

  private AuditEntry entry(String line, long sequence) {
    return BundleFormat.readLogLine(line, chain, sequence)
        .orElseThrow(
            () ->
                new Mismatch(
                    "Entry %s has been cut short or edited: line %s of log.jsonl is not a whole entry."
                        .formatted(sequence, sequence)));
  }

  private List<Checkpoint> checkpoints() {
    FileCheck.requirePresent(zip, BundleFormat.CHECKPOINTS);
    List<Checkpoint> checkpoints = new ArrayList<>();
    zip.lines(
        BundleFormat.CHECKPOINTS,
        line -> {
          BadInputException.require(
              checkpoints.size() < MOST_CHECKPOINTS,
              "The bundle is too large: it has over 1,000,000 checkpoints.");
          checkpoints.add(
              Mismatch.guard(
                  "Line " + (checkpoints.size() + 1) + " of checkpoints.jsonl has been edited",
                  () -> Checkpoint.read(new Field(Json.parse(line, "It"), "checkpoint"))));
        });
    return checkpoints;
  }

  private List<VerifyingKey> keys() {
    List<VerifyingKey> keys = new ArrayList<>();
    for (String name : zip.names()) {
      if (name.startsWith(BundleFormat.KEYS)) {
        String pem = zip.text(name);
        VerifyingKey key =
            Mismatch.guard(
                Names.quote(name) + " has been edited", () -> VerifyingKey.parse(pem, "It"));
        Mismatch.unless(
            name.equals(BundleFormat.key(key.id())) && pem.equals(key.pem()),
            "%s has been edited: it is not the key that its name gives.",
            Names.quote(name));
        keys.add(key);
      }
    }
    return keys;
  }

  private static BundleFormat.Manifest manifest(BundleZip zip) {
    Field json =
        new Field(
            Json.parse(zip.text(BundleFormat.MANIFEST), "The bundle's manifest.json"),
            "manifest.json");
    int format = json.required("format").integer();
    BadInputException.require(
        format == BundleFormat.VERSION,
        "The bundle has format %s, and this version of pemax reads format %s. Use a later pemax."
            .formatted(format, BundleFormat.VERSION));
    json.allowing("format", "trial", "entries", "head");
    String trial = json.required("trial").text();
    BadInputException.require(trial.matches("[!-~]{1,64}"), "manifest.json does not name a trial.");
    return new BundleFormat.Manifest(
        format, trial, json.required("entries").wholeNumber(), json.required("head").text());
  }
}

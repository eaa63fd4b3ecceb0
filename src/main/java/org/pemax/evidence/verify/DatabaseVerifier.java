package org.pemax.evidence.verify;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.pemax.access.Access;
import org.pemax.access.Actor;
import org.pemax.access.Permission;
import org.pemax.audit.AuditEvent;
import org.pemax.audit.AuditLog;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.Checkpoints;
import org.pemax.audit.Outcome;
import org.pemax.audit.ServerKeys;
import org.pemax.evidence.bundle.BundleZip;
import org.pemax.evidence.bundle.Bundles;
import org.pemax.evidence.bundle.Extent;
import org.pemax.evidence.bundle.StoredRecords;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.RefusedException;
import org.pemax.platform.Settings;

/**
 * The server's check of its own database, against the keys in its key folder. It signs nothing,
 * since what it reads may have been tampered with. Call it outside a transaction.
 */
@ApplicationScoped
public class DatabaseVerifier {
  private static final String OWN_WORD =
      "That this server is honest: it has checked itself. For an independent check, run pemax verify on a bundle.";

  /** A check holds a trial's data in memory, and must leave room for looks. */
  private final Semaphore turns = new Semaphore(2);

  private final Access access;
  private final AuditLog audit;
  private final Checkpoints checkpoints;
  private final ServerKeys keys;
  private final StoredRecords stored;
  private final Bundles bundles;
  private final Path scratch;

  DatabaseVerifier(
      Access access,
      AuditLog audit,
      Checkpoints checkpoints,
      ServerKeys keys,
      StoredRecords stored,
      Bundles bundles,
      Settings settings) {
    this.access = access;
    this.audit = audit;
    this.checkpoints = checkpoints;
    this.keys = keys;
    this.stored = stored;
    this.bundles = bundles;
    scratch = settings.home().resolve("uploads");
  }

  /** The check of a bundle, on one written for the purpose, and that of the other columns. */
  public Verification trial(Actor by, String trialId, List<Checkpoint> held) {
    access.require(by, Permission.VERIFY_AUDIT, trialId);
    return inTurn(by, () -> checkTrial(trialId, new Trust(keys.trusted(), held)));
  }

  public Verification server(Actor by, List<Checkpoint> held) {
    access.require(by, Permission.ADMINISTER, null);
    return inTurn(by, () -> checkServer(new Trust(keys.trusted(), held)));
  }

  private Verification checkTrial(String trialId, Trust trust) {
    String chain = Chains.ofTrial(trialId);
    // One made before the extent was read can lie beyond it only if the log was cut short.
    Set<Checkpoint> earlier = Set.copyOf(checkpoints.of(chain));
    Extent extent = stored.extent(trialId);
    List<Checkpoint> signed =
        checkpoints.of(chain).stream()
            .filter(one -> one.sequence() <= extent.entries() || earlier.contains(one))
            .toList();
    try (FileChannel file = privateFile()) {
      bundles.write(extent, signed, Channels.newOutputStream(file));
      BundleVerifier verifier =
          new BundleVerifier(BundleZip.open(file, "The trial's record"), trust);
      return Progress.of(
          chain,
          progress -> {
            verifier.checkLog(progress);
            verifier.checkFiles(progress);
            for (List<StoredRecords.Row> page : stored.log(chain, extent.entries())) {
              page.forEach(row -> ColumnCheck.of(row, row.entry().json()));
            }
            ColumnCheck.of(stored.records(extent), verifier.ledger());
            progress.checked("The columns that searches and pages go by agree with the log.");
            verifier.replay(progress);
            progress.notProven(OWN_WORD);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Verification checkServer(Trust trust) {
    List<Checkpoint> signed = checkpoints.of(Chains.SERVER);
    long through = stored.lastSequence(Chains.SERVER);
    return Progress.of(
        Chains.SERVER,
        progress -> {
          LogCheck log = new LogCheck(Chains.SERVER, signed, List.of(), trust, progress);
          for (List<StoredRecords.Row> page : stored.log(Chains.SERVER, through)) {
            page.forEach(row -> ColumnCheck.of(row, log.accept(row.entry())));
          }
          log.finish();
        });
  }

  /** On POSIX systems it has no name once open, so not even a crash leaves it behind. */
  private FileChannel privateFile() throws IOException {
    return FileChannel.open(
        Files.createTempFile(PrivateFiles.folder(scratch), "verify", ".zip"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  private Verification inTurn(Actor by, Supplier<Verification> check) {
    if (!turns.tryAcquire()) {
      throw RefusedException.tooMany(
          "Two other checks are running. Try again when they have ended.");
    }
    try {
      Verification found = check.get();
      audit.append(
          AuditEvent.on(found.chain(), by.username(), "audit.verified")
              .outcome(found.verified() ? Outcome.SUCCESS : Outcome.FAILED)
              .reason(found.difference())
              .detail(Map.of("verdict", found.verdict(), "entries", found.entries())));
      return found;
    } finally {
      turns.release();
    }
  }
}

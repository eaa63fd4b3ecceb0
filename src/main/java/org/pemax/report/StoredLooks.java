package org.pemax.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoints;
import org.pemax.look.Look;
import org.pemax.look.SignatureView;
import org.pemax.look.record.LookRecord;
import org.pemax.report.summary.Recording;
import org.pemax.stats.data.Dataset;
import org.pemax.trial.Trials;
import org.pemax.trial.data.DataStore;
import org.pemax.trial.data.DataVersion;

/** Reads what reports are made from, each part in a short transaction. It checks no access. */
@ApplicationScoped
@Transactional
class StoredLooks {
  private final Trials trials;
  private final DataStore store;
  private final Checkpoints checkpoints;

  StoredLooks(Trials trials, DataStore store, Checkpoints checkpoints) {
    this.trials = trials;
    this.store = store;
    this.checkpoints = checkpoints;
  }

  StoredLook one(String trialId, int number) {
    return read(Look.get(trialId, number));
  }

  /** The looks up to this one, and no later one. */
  List<StoredLook> through(String trialId, int number) {
    Look last = Look.get(trialId, number);
    return Look.all(trialId).stream()
        .filter(look -> look.number <= last.number)
        .map(this::read)
        .toList();
  }

  Dataset data(StoredLook look) {
    return store
        .asOf(DataVersion.get(look.record().trial(), look.record().dataVersion()))
        .members();
  }

  Attestation attestation(String trialId, int number) {
    Look look = Look.get(trialId, number);
    return new Attestation(
        look.content(),
        look.hash,
        SignatureView.all(trialId).stream()
            .filter(signature -> signature.content().look() == number)
            .toList(),
        checkpoints.at(Chains.ofTrial(trialId), look.auditSequence).orElse(null));
  }

  private StoredLook read(Look look) {
    LookRecord record = look.content();
    // The id comes first, so that a page's header keeps it when a long title is cut short.
    return new StoredLook(
        look.trialId + ": " + trials.get(look.trialId).title,
        record,
        look.hash,
        look.protocol(),
        new Recording(
            record.recordedAt(),
            look.protocolVersion,
            look.dataVersion,
            DataVersion.get(look.trialId, look.dataVersion).completeThrough()));
  }
}

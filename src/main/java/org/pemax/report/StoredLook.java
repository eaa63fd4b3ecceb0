package org.pemax.report;

import org.pemax.analysis.FileAnalysis;
import org.pemax.look.record.LookRecord;
import org.pemax.protocol.Protocol;
import org.pemax.report.summary.PooledLook;
import org.pemax.report.summary.Recording;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;

/** A recorded look with the protocol then in force, read out of the database. */
record StoredLook(
    String trialName, LookRecord record, String hash, Protocol protocol, Recording recording) {

  Snapshot cut(Dataset data) {
    return FileAnalysis.snapshot(protocol, data, record.result().cutoff());
  }

  PooledLook pooled(Snapshot snapshot) {
    return PooledLook.of(protocol, record.result().look(), snapshot, recording);
  }
}

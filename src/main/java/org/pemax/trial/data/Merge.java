package org.pemax.trial.data;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pemax.ingest.DataFile;
import org.pemax.ingest.MemberKey;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.DatasetBuilder;
import org.pemax.stats.data.Member;
import org.pemax.trial.history.ChangeKind;
import org.pemax.trial.history.DataState;
import org.pemax.trial.history.MemberChange;
import org.pemax.trial.history.Revision;

/** Lays an upload over the stored members, walking both in key order. */
final class Merge {
  private final DataState stored;
  private final DataFile upload;
  private final Set<String> sentColumns;
  private final boolean replacing;
  private final ChangeList changes;
  private final DatasetBuilder merged = new DatasetBuilder();
  private final Set<MemberKey> unmatchedWithdrawals;
  private final ArmChanges armChanges = new ArmChanges();
  private final Lookalikes lookalikes = new Lookalikes();

  /** With {@code replacing}, the upload is all the data: what it leaves out is withdrawn. */
  Merge(DataState stored, DataFile upload, boolean replacing, ChangeList changes) {
    this.stored = stored;
    this.upload = upload;
    sentColumns = Set.copyOf(upload.reading().covariates());
    this.replacing = replacing;
    this.changes = changes;
    unmatchedWithdrawals = new LinkedHashSet<>(upload.withdrawn());
    unmatchedWithdrawals.removeAll(stored.withdrawn());
  }

  /** Fills the list of changes, and returns the members as they then stand. */
  Dataset run(UploadOptions options) {
    Dataset before = stored.members();
    Dataset sent = upload.data();
    if (before.size() == 0) {
      sent.members().forEach(this::recordNew);
      requireSound();
      return sent;
    }
    BadInputException.require(
        replacing || sent.size() == 0 || sent.entries() == before.entries() || coversAll(),
        "The stored members give entry in another way than this upload: as dates, as numbers, or"
            + " not at all. Send it as before, or send every member in the new way.");
    int old = 0;
    int row = 0;
    boolean repeatsStored = false;
    while (old < before.size() || row < sent.size()) {
      int order =
          old == before.size() ? 1 : row == sent.size() ? -1 : before.compareKeys(old, sent, row);
      Member member = order < 0 ? before.member(old) : sent.member(row);
      if (order < 0) {
        leftOut(member);
      } else if (order > 0) {
        recordNew(member);
        armChanges.added(member);
        lookalikes.added.add(key(member));
        merged.add(member);
      } else {
        revise(before.member(old), member);
        repeatsStored = true;
      }
      old += order <= 0 ? 1 : 0;
      row += order >= 0 ? 1 : 0;
    }
    armChanges.requireNone(repeatsStored, options);
    requireSound();
    return merged.build();
  }

  private boolean coversAll() {
    return upload.data().size() + upload.withdrawn().size() >= stored.members().size();
  }

  private void recordNew(Member member) {
    MemberKey key = key(member);
    boolean returns = stored.withdrawn().contains(key);
    changes.add(
        new MemberChange(key, returns ? ChangeKind.CORRECTED : ChangeKind.ADDED, member),
        returns ? List.of("withdrawn") : List.of());
  }

  private void leftOut(Member member) {
    MemberKey key = key(member);
    if (unmatchedWithdrawals.remove(key) || replacing) {
      changes.add(new MemberChange(key, ChangeKind.WITHDRAWN, null), List.of());
    } else {
      changes.addMissing(key);
      armChanges.missing(member);
      lookalikes.missing.add(key);
      merged.add(member);
    }
  }

  private void revise(Member before, Member sent) {
    Member after = replacing ? sent : withUnsentCovariates(before, sent);
    Revision revision = Revision.between(before, after);
    if (revision.fields().isEmpty()) {
      merged.add(before);
      return;
    }
    ChangeKind kind = revision.correction() ? ChangeKind.CORRECTED : ChangeKind.EXTENDED;
    changes.add(new MemberChange(key(after), kind, after), revision.fields());
    merged.add(after);
  }

  /** A column that the upload lacks is like a row that it lacks: kept. */
  private Member withUnsentCovariates(Member before, Member sent) {
    if (sentColumns.containsAll(before.covariates().keySet())) {
      return sent;
    }
    Map<String, String> covariates = new HashMap<>(before.covariates());
    covariates.keySet().removeAll(sentColumns);
    covariates.putAll(sent.covariates());
    return new Member(
        sent.pair(),
        sent.member(),
        sent.arm(),
        sent.entry(),
        sent.time(),
        sent.event(),
        covariates);
  }

  private static MemberKey key(Member member) {
    return new MemberKey(member.pair(), member.member());
  }

  private void requireSound() {
    lookalikes.requireNone();
    if (!unmatchedWithdrawals.isEmpty()) {
      throw new BadInputException(
          "Cannot withdraw "
              + ChangeList.row(unmatchedWithdrawals.iterator().next(), List.of()).describe()
              + ": the trial has no such member. Check its pair and member.");
    }
  }
}

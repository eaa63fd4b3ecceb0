package org.pemax.trial.history;

import java.util.List;
import java.util.Set;
import org.pemax.ingest.MemberKey;
import org.pemax.stats.data.Dataset;

/** A trial's data as of one version. Withdrawn members are not among its members. */
public record DataState(Dataset members, Set<MemberKey> withdrawn) {
  public static final DataState EMPTY = new DataState(Dataset.of(List.of()), Set.of());

  /** Says nothing of the members, so that a log cannot unblind. */
  @Override
  public String toString() {
    return "DataState";
  }
}

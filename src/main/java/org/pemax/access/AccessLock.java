package org.pemax.access;

import org.pemax.platform.Sql;

/** Changes to accounts and roles are rare and their rules interlock, so they run one at a time. */
public final class AccessLock {
  private AccessLock() {}

  /** Holds the lock until the transaction ends. Take it after a trial's row, before any chain. */
  public static void take() {
    Sql.first(Object.class, "select 1 from pg_advisory_xact_lock(2, 0)");
  }
}

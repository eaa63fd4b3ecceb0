package org.pemax.access;

import io.quarkus.hibernate.orm.panache.Panache;

/** Changes to accounts and roles are rare and their rules interlock, so they run one at a time. */
public final class AccessLock {
  private AccessLock() {}

  /** Holds the lock until the transaction ends. Take it after a trial's row, before any chain. */
  public static void take() {
    Panache.getEntityManager()
        .createNativeQuery("select 1 from pg_advisory_xact_lock(2, 0)")
        .getSingleResult();
  }
}

package org.pemax.audit;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.pemax.platform.Faults;

/** Signs and keeps checkpoints. */
@ApplicationScoped
public class Checkpoints {
  private static final String SELECT =
      "select sequence, hash, at, key_id, signature from checkpoint where chain = ?1";

  private final Session session;
  private final ServerKeys keys;

  Checkpoints(Session session, ServerKeys keys) {
    this.session = session;
    this.keys = keys;
  }

  /**
   * Signs the chain's last entry, in the caller's transaction if there is one. After an append in
   * that transaction, it is the entry just appended. An entry is signed once.
   */
  @Transactional
  public Checkpoint make(String chain) {
    Object[] head =
        session
            .createNativeQuery(
                "select sequence, hash, greatest(at, clock_timestamp()) from audit_entry"
                    + " where chain = ?1 order by sequence desc limit 1",
                Object[].class)
            .setParameter(1, chain)
            .getSingleResult();
    long sequence = (Long) head[0];
    Checkpoint signed =
        keys.signing()
            .sign(new AuditEntry(chain, sequence, (String) head[1], ""), (Instant) head[2]);
    session
        .createNativeMutationQuery(
            "insert into checkpoint (chain, sequence, hash, at, key_id, signature)"
                + " values (?1, ?2, ?3, cast(?4 as timestamptz), ?5, ?6) on conflict do nothing")
        .setParameter(1, chain)
        .setParameter(2, sequence)
        .setParameter(3, signed.hash())
        .setParameter(4, signed.at())
        .setParameter(5, signed.keyId())
        .setParameter(6, signed.signature())
        .executeUpdate();
    return at(chain, sequence).orElseThrow();
  }

  /** All of the chain's, in order. */
  @Transactional
  public List<Checkpoint> of(String chain) {
    return session
        .createNativeQuery(SELECT + " order by sequence", Object[].class)
        .setParameter(1, chain)
        .getResultList()
        .stream()
        .map(row -> read(chain, row))
        .toList();
  }

  @Transactional
  public Optional<Checkpoint> at(String chain, long sequence) {
    return session
        .createNativeQuery(SELECT + " and sequence = ?2", Object[].class)
        .setParameter(1, chain)
        .setParameter(2, sequence)
        .uniqueResultOptional()
        .map(row -> read(chain, row));
  }

  /** Bounds how long an entry stays unsigned. */
  @Scheduled(
      every = "${pemax.checkpoints:1h}",
      delayed = "${pemax.checkpoints:1h}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void signEveryChain() {
    try {
      chains().forEach(this::make);
    } catch (RuntimeException e) {
      Faults.log("signing the periodic checkpoints", e);
    }
  }

  /** Hops along the primary key, where DISTINCT would read every entry. */
  @Transactional
  List<String> chains() {
    return session
        .createNativeQuery(
            """
            with recursive found(chain) as (
              select min(chain) from audit_entry
              union all
              select (select min(chain) from audit_entry where chain > found.chain)
              from found where chain is not null)
            select chain from found where chain is not null
            """,
            String.class)
        .getResultList();
  }

  private static Checkpoint read(String chain, Object[] row) {
    return new Checkpoint(
        Checkpoint.FORMAT,
        chain,
        (Long) row[0],
        (String) row[1],
        Canonical.time((Instant) row[2]),
        (String) row[3],
        (String) row[4]);
  }
}

package org.pemax.evidence.bundle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.Chains;
import org.pemax.look.Look;
import org.pemax.look.Signature;
import org.pemax.trial.data.DataVersion;
import org.pemax.trial.plan.ProtocolVersion;

/** Reads records as they are stored, each call in a short transaction. It checks no access. */
@ApplicationScoped
public class StoredRecords {
  private static final int PAGE = 2000;
  private static final String HEAD =
      "select sequence, hash from audit_entry where chain = ?1 order by sequence desc limit 1";

  // One statement sees one snapshot.
  private static final String EXTENT =
      """
      select coalesce(head.sequence, 0), coalesce(head.hash, ''),
        (select coalesce(max(version), 0) from protocol_version where trial_id = ?2),
        (select coalesce(max(version), 0) from data_version where trial_id = ?2),
        (select coalesce(max(number), 0) from look where trial_id = ?2),
        (select coalesce(max(number), 0) from signature where trial_id = ?2)
      from (select 1) always left join (%s) head on true
      """
          .formatted(HEAD);

  /** An entry with the columns that searches go by. */
  public record Row(
      AuditEntry entry,
      Instant at,
      String actor,
      String action,
      String outcome,
      @Nullable Integer look) {}

  /** A trial's records up to an extent, all but the log and the members. */
  public record Records(
      List<ProtocolVersion> protocols,
      List<DataVersion> data,
      List<Look> looks,
      List<Signature> signatures) {

    /** The hashed texts, by their names in a bundle. */
    Map<String, String> texts() {
      Map<String, String> texts = new LinkedHashMap<>();
      protocols.forEach(one -> texts.put(BundleFormat.protocol(one.version), one.body));
      looks.forEach(one -> texts.put(BundleFormat.look(one.number), one.body));
      signatures.forEach(one -> texts.put(BundleFormat.signature(one.number), one.body));
      return texts;
    }
  }

  private final Session session;

  StoredRecords(Session session) {
    this.session = session;
  }

  @Transactional
  public Extent extent(String trialId) {
    Object[] row =
        session
            .createNativeQuery(EXTENT, Object[].class)
            .setParameter(1, Chains.ofTrial(trialId))
            .setParameter(2, trialId)
            .getSingleResult();
    return new Extent(
        trialId,
        (Long) row[0],
        (String) row[1],
        (Integer) row[2],
        (Integer) row[3],
        (Integer) row[4],
        (Integer) row[5]);
  }

  @Transactional
  public long lastSequence(String chain) {
    return session
        .createNativeQuery(HEAD, Object[].class)
        .setParameter(1, chain)
        .uniqueResultOptional()
        .map(row -> (Long) row[0])
        .orElse(0L);
  }

  @Transactional
  public Records records(Extent extent) {
    String id = extent.trial();
    return new Records(
        ProtocolVersion.all(id).stream()
            .filter(one -> one.version <= extent.protocolVersions())
            .toList(),
        DataVersion.all(id).stream().filter(one -> one.version <= extent.dataVersions()).toList(),
        Look.all(id).stream().filter(one -> one.number <= extent.looks()).toList(),
        Signature.all(id).stream().filter(one -> one.number <= extent.signatures()).toList());
  }

  /** The chain's entries up to a sequence number, fetched a page at a time. */
  public Iterable<List<Row>> log(String chain, long through) {
    return () -> pages(chain, through);
  }

  private Iterator<List<Row>> pages(String chain, long through) {
    return Stream.iterate(
            page(chain, 0, through),
            rows -> !rows.isEmpty(),
            rows -> page(chain, rows.get(rows.size() - 1).entry().sequence(), through))
        .iterator();
  }

  @Transactional
  List<Row> page(String chain, long after, long through) {
    return session
        .createNativeQuery(
            "select sequence, hash, entry, at, actor, action, outcome, look from audit_entry"
                + " where chain = ?1 and sequence > ?2 and sequence <= ?3 order by sequence limit "
                + PAGE,
            Object[].class)
        .setParameter(1, chain)
        .setParameter(2, after)
        .setParameter(3, through)
        .getResultList()
        .stream()
        .map(
            row ->
                new Row(
                    new AuditEntry(chain, (Long) row[0], (String) row[1], (String) row[2]),
                    (Instant) row[3],
                    (String) row[4],
                    (String) row[5],
                    (String) row[6],
                    (Integer) row[7]))
        .toList();
  }
}

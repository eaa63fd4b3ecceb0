package org.pemax.audit;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import org.hibernate.Session;

/**
 * Appends to the hash chains.
 *
 * <p>An append locks its chain until the transaction ends. Locks are taken in this order: a trial's
 * row; the lock on accounts and roles; other rows; trials' chains, by name; the server's chain. So
 * do the slow work first and append last. Recording a sight needs the chain alone, and does not
 * wait for an upload or a look that holds the trial's row. Never open a second transaction while
 * the first holds a chain: it would wait for itself.
 */
@ApplicationScoped
public class AuditLog {
  // Two statements, so that the head is read after the wait; sent together, to hold the lock less.
  // The database's clock is the one that all servers share. It is never let run backwards.
  private static final String LOCK_AND_HEAD =
      """
      select pg_advisory_xact_lock(1, hashtext(?));
      select greatest(clock_timestamp(), head.at), head.sequence, head.hash
      from (select 1) always left join
        (select at, sequence, hash from audit_entry where chain = ? order by sequence desc limit 1)
        head on true
      """;
  private static final String INSERT =
      """
      insert into audit_entry (chain, sequence, at, actor, action, outcome, look, hash, entry)
      values (?, ?, ?::timestamptz, ?, ?, ?, ?, ?, ?)
      """;

  private final Session session;

  AuditLog(Session session) {
    this.session = session;
  }

  /** Appends in the caller's transaction, or in one of its own if there is none. */
  @Transactional
  public AuditEntry append(AuditEvent event) {
    // Pending changes take their row locks before the chain is locked.
    session.flush();
    return session.doReturningWork(connection -> append(connection, event));
  }

  /** Appends in the connection's transaction, for a command that runs without the server. */
  public static AuditEntry append(Connection connection, AuditEvent event) throws SQLException {
    AuditEntry entry = lockAndSeal(connection, event);
    insert(connection, entry);
    return entry;
  }

  /** Appends to several chains, taking their locks in the safe order. */
  @Transactional
  public void appendAll(List<AuditEvent> events) {
    events.stream()
        .sorted(
            Comparator.comparing((AuditEvent event) -> event.chain().equals(Chains.SERVER))
                .thenComparing(AuditEvent::chain))
        .forEachOrdered(this::append);
  }

  private static AuditEntry lockAndSeal(Connection connection, AuditEvent event)
      throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(LOCK_AND_HEAD)) {
      query.setString(1, event.chain());
      query.setString(2, event.chain());
      query.execute();
      query.getMoreResults();
      try (ResultSet head = query.getResultSet()) {
        head.next();
        Instant now = head.getObject(1, OffsetDateTime.class).toInstant();
        long last = head.getLong(2);
        return event.seal(last + 1, now, last == 0 ? Chains.NO_PREVIOUS : head.getString(3));
      }
    }
  }

  private static void insert(Connection connection, AuditEntry entry) throws SQLException {
    JsonNode fields = entry.json();
    try (PreparedStatement insert = connection.prepareStatement(INSERT)) {
      insert.setString(1, entry.chain());
      insert.setLong(2, entry.sequence());
      insert.setString(3, fields.get("at").asText());
      insert.setString(4, fields.get("actor").asText());
      insert.setString(5, fields.get("action").asText());
      insert.setString(6, fields.get("outcome").asText());
      insert.setObject(7, fields.path("look").numberValue(), Types.INTEGER);
      insert.setString(8, entry.hash());
      insert.setString(9, entry.text());
      insert.executeUpdate();
    }
  }
}

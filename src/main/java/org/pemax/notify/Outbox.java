package org.pemax.notify;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored notices, and their deliveries that are still to make. Times are the database's. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Outbox {
  record Delivery(long id, Notice notice, @Nullable String username, int failures) {}

  private static final String ADD =
      """
      insert into notice (id, trial_id, look, kind, cause, created_at)
      values (?1, ?2, ?3, ?4, ?5, ?6) on conflict do nothing
      """;
  private static final String CLAIM =
      """
      select o.id, o.username, o.failures, n.id as notice, n.kind, n.trial_id, n.look, n.created_at
      from outbox o join notice n on n.id = o.notice_id
      where o.channel = ?1 and o.due_at <= now()
      order by o.due_at, o.id limit 1 for update of o skip locked
      """;

  private final EntityManager database;

  Outbox(EntityManager database) {
    this.database = database;
  }

  /** Returns false, and stores nothing, if this cause has had its notice. */
  boolean add(Notice notice, String cause) {
    String kind = notice.kind().name();
    return sql(ADD, notice.id(), notice.trialId(), notice.look(), kind, cause, notice.createdAt())
            .executeUpdate()
        == 1;
  }

  void queue(Notice notice, Channel channel, @Nullable String username) {
    String insert = "insert into outbox (notice_id, channel, username) values (?1, ?2, ?3)";
    sql(insert, notice.id(), channel.name(), username).executeUpdate();
  }

  /** A due delivery, which no other server gets until this transaction ends. */
  Optional<Delivery> claim(Channel channel) {
    List<?> rows = sql(CLAIM, channel.name()).getResultList();
    return rows.stream().findFirst().map(row -> delivery((Object[]) row));
  }

  void remove(Delivery delivery) {
    sql("delete from outbox where id = ?1", delivery.id()).executeUpdate();
  }

  void postpone(Delivery delivery, Duration pause) {
    String update =
        "update outbox set failures = failures + 1,"
            + " due_at = clock_timestamp() + ?2 * interval '1 second' where id = ?1";
    sql(update, delivery.id(), pause.toSeconds()).executeUpdate();
  }

  private static Delivery delivery(Object[] row) {
    Notice notice =
        new Notice(
            (UUID) row[3],
            Notice.Kind.valueOf((String) row[4]),
            (String) row[5],
            (Integer) row[6],
            (Instant) row[7]);
    return new Delivery((Long) row[0], notice, (String) row[1], (Integer) row[2]);
  }

  private Query sql(String statement, @Nullable Object... parameters) {
    Query query = database.createNativeQuery(statement);
    for (int i = 0; i < parameters.length; i++) {
      query.setParameter(i + 1, parameters[i]);
    }
    return query;
  }
}

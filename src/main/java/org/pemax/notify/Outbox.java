package org.pemax.notify;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pemax.platform.Sql;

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

  /** Returns false, and stores nothing, if this cause has had its notice. */
  boolean add(Notice notice, String cause) {
    String kind = notice.kind().name();
    return Sql.update(
            ADD, notice.id(), notice.trialId(), notice.look(), kind, cause, notice.createdAt())
        == 1;
  }

  void queue(Notice notice, Channel channel, @Nullable String username) {
    String insert = "insert into outbox (notice_id, channel, username) values (?1, ?2, ?3)";
    Sql.update(insert, notice.id(), channel.name(), username);
  }

  /** A due delivery, which no other server gets until this transaction ends. */
  Optional<Delivery> claim(Channel channel) {
    return Sql.first(Object[].class, CLAIM, channel.name()).map(Outbox::delivery);
  }

  void remove(Delivery delivery) {
    Sql.update("delete from outbox where id = ?1", delivery.id());
  }

  void postpone(Delivery delivery, Duration pause) {
    String update =
        "update outbox set failures = failures + 1,"
            + " due_at = clock_timestamp() + ?2 * interval '1 second' where id = ?1";
    Sql.update(update, delivery.id(), pause.toSeconds());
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
}

package org.pemax.evidence.query;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.pemax.audit.AuditEntry;
import org.pemax.audit.Canonical;

/**
 * Reads pages of entries in the order of time, chain and sequence. It checks no access.
 *
 * <p>A chain's times never run backwards, so a period is a range of sequence numbers. Each filter
 * is then one range of an index that ends in the sequence, however deep the page lies.
 */
@ApplicationScoped
@Transactional
class EntryFinder {
  private static final String PAGE =
      """
      select found.* from unnest(?::text[], ?::timestamptz[], ?::timestamptz[], ?::bigint[], ?::bigint[])
          part(name, first_at, last_at, lowest, highest),
        lateral (
          select chain, sequence, hash, entry, at from audit_entry
          where chain = part.name %1$s
            and sequence >= (select greatest(sequence, part.lowest) from audit_entry
              where chain = part.name and at >= part.first_at order by at, sequence limit 1)
            and sequence <= (select least(sequence, part.highest) from audit_entry
              where chain = part.name and at <= part.last_at order by at desc, sequence desc limit 1)
          order by sequence %2$s limit %3$s) found
      order by at %2$s, chain %2$s, sequence %2$s limit %3$s
      """;
  private static final String NEWEST =
      """
      select max((select at from audit_entry where chain = name order by sequence desc limit 1))
      from unnest(?::text[]) name
      """;

  // Hops along the index, where DISTINCT would read every entry.
  private static final String ACTIONS =
      """
      with recursive found(name, action) as (
        select name, (select min(action) from audit_entry where chain = name)
        from unnest(?::text[]) name
        union all
        select name, (select min(action) from audit_entry where chain = name and action > found.action)
        from found where action is not null)
      select distinct action from found where action is not null order by action
      """;

  /** Entries, and where they end if more follow. */
  record Found(List<AuditEntry> entries, @Nullable Cursor next) {}

  /** What is left to read of one chain. */
  private record Part(String chain, Period period, long lowest, long highest) {}

  private final Session session;

  EntryFinder(Session session) {
    this.session = session;
  }

  Found page(List<String> chains, EntryFilter filter, @Nullable Cursor after, int limit) {
    return session.doReturningWork(
        connection -> {
          try (Statement settings = connection.createStatement()) {
            // The best index depends on how rare the values are, and compiling takes too long.
            settings.execute("set local plan_cache_mode = force_custom_plan; set local jit = off");
          }
          Instant until = after == null ? newest(connection, chains) : after.until();
          List<Part> parts =
              chains.stream().map(chain -> part(chain, filter, after, until)).toList();
          try (PreparedStatement query = prepare(connection, parts, filter, limit + 1)) {
            return read(query, limit, until);
          }
        });
  }

  /** The actions that occur in the chains. */
  List<String> actions(List<String> chains) {
    return session.doReturningWork(
        connection -> {
          List<String> actions = new ArrayList<>();
          try (PreparedStatement query = connection.prepareStatement(ACTIONS)) {
            query.setObject(1, chains.toArray(String[]::new));
            try (ResultSet rows = query.executeQuery()) {
              while (rows.next()) {
                actions.add(rows.getString(1));
              }
            }
          }
          return actions;
        });
  }

  private static Instant newest(Connection connection, List<String> chains) throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(NEWEST)) {
      query.setObject(1, chains.toArray(String[]::new));
      try (ResultSet row = query.executeQuery()) {
        row.next();
        OffsetDateTime newest = row.getObject(1, OffsetDateTime.class);
        return newest == null ? Instant.EPOCH : newest.toInstant();
      }
    }
  }

  private static Part part(
      String chain, EntryFilter filter, @Nullable Cursor after, Instant until) {
    Period period = filter.period().notAfter(until);
    if (after == null) {
      return new Part(chain, period, 1, Long.MAX_VALUE);
    }
    int side = chain.compareTo(after.chain());
    if (side == 0) {
      return filter.newestFirst()
          ? new Part(chain, period, 1, after.sequence() - 1)
          : new Part(chain, period, after.sequence() + 1, Long.MAX_VALUE);
    }
    // Of the entries at the cursor's very time, those of the chains before it have been read.
    Period rest =
        filter.newestFirst()
            ? period.notAfter(after.at().minus(side > 0 ? 1 : 0, ChronoUnit.MICROS))
            : period.notBefore(after.at().plus(side < 0 ? 1 : 0, ChronoUnit.MICROS));
    return new Part(chain, rest, 1, Long.MAX_VALUE);
  }

  private static PreparedStatement prepare(
      Connection connection, List<Part> parts, EntryFilter filter, int rows) throws SQLException {
    String conditions =
        filter.columns().keySet().stream()
            .map(column -> " and " + column + " = ?")
            .collect(Collectors.joining());
    List<Object> values = new ArrayList<>();
    values.add(texts(parts, Part::chain));
    values.add(texts(parts, part -> Canonical.time(part.period().first())));
    values.add(texts(parts, part -> Canonical.time(part.period().last())));
    values.add(parts.stream().mapToLong(Part::lowest).toArray());
    values.add(parts.stream().mapToLong(Part::highest).toArray());
    values.addAll(filter.columns().values());
    PreparedStatement query =
        connection.prepareStatement(
            PAGE.formatted(conditions, filter.newestFirst() ? "desc" : "asc", rows));
    for (int i = 0; i < values.size(); i++) {
      query.setObject(i + 1, values.get(i));
    }
    return query;
  }

  private static String[] texts(List<Part> parts, Function<Part, String> text) {
    return parts.stream().map(text).toArray(String[]::new);
  }

  private static Found read(PreparedStatement query, int limit, Instant until) throws SQLException {
    List<AuditEntry> entries = new ArrayList<>();
    Cursor last = null;
    try (ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        if (entries.size() == limit) {
          return new Found(entries, last);
        }
        AuditEntry entry =
            new AuditEntry(
                rows.getString(1), rows.getLong(2), rows.getString(3), rows.getString(4));
        entries.add(entry);
        if (entries.size() == limit) {
          Instant at = rows.getObject(5, OffsetDateTime.class).toInstant();
          last = new Cursor(at, entry.chain(), entry.sequence(), until);
        }
      }
    }
    return new Found(entries, null);
  }
}

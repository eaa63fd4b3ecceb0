package org.pemax.backup;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** What a database holds, as PostgreSQL describes it. No list here needs to follow a migration. */
record Catalogue(Connection connection) {
  private static final String HISTORY = "flyway_schema_history";
  private static final String TABLES =
      """
      select c.relname from pg_class c join pg_namespace n on n.oid = c.relnamespace
      where n.nspname = current_schema() and c.relkind = 'r' order by 1
      """;
  private static final String COLUMNS =
      """
      select attname from pg_attribute
      where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
      order by attnum
      """;
  private static final String REFERENCED =
      """
      select c.relname from pg_constraint k join pg_class c on c.oid = k.confrelid
      where k.conrelid = ?::regclass order by 1
      """;

  /** Each table's columns. A table comes after those that it refers to. */
  Map<String, List<String>> tables() throws SQLException {
    Map<String, List<String>> tables = new LinkedHashMap<>();
    Set<String> seen = new LinkedHashSet<>(Set.of(HISTORY));
    for (String table : column(TABLES)) {
      addAfterItsReferences(table, seen, tables);
    }
    return tables;
  }

  private void addAfterItsReferences(
      String table, Set<String> seen, Map<String, List<String>> tables) throws SQLException {
    if (seen.add(table)) {
      for (String referenced : column(REFERENCED, quote(table))) {
        addAfterItsReferences(referenced, seen, tables);
      }
      tables.put(table, column(COLUMNS, quote(table)));
    }
  }

  /** The checksum of each migration that has run; none if pemax has never used the database. */
  List<Integer> migrations() throws SQLException {
    if (!column(TABLES).contains(HISTORY)) {
      return List.of();
    }
    String query =
        "select checksum from %s where success and version is not null order by installed_rank";
    return column(query.formatted(HISTORY)).stream().map(Integer::valueOf).toList();
  }

  Map<String, Long> sequences() throws SQLException {
    Map<String, Long> values = new TreeMap<>();
    for (String name :
        column("select sequencename from pg_sequences where schemaname = current_schema()")) {
      // pg_sequences would show a sequence that this role may not read as unused.
      for (String last : column("select last_value from " + quote(name) + " where is_called")) {
        values.put(name, Long.valueOf(last));
      }
    }
    return values;
  }

  void setSequence(String name, long lastValue) throws SQLException {
    column("select setval(?::regclass, ?::bigint)", quote(name), Long.toString(lastValue));
  }

  boolean hasRows(String table) throws SQLException {
    return !column("select 1 from " + quote(table) + " limit 1").isEmpty();
  }

  void lock(Collection<String> tables, String mode) throws SQLException {
    execute("lock table " + quote(tables) + " in " + mode + " mode");
  }

  CopyManager copier() throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }

  /** Starts a transaction with no time limit, in which values are written the same everywhere. */
  void begin() throws SQLException {
    connection.setAutoCommit(false);
    execute("set statement_timeout = 0; set idle_in_transaction_session_timeout = 0");
    execute("set timezone = 'UTC'; set intervalstyle = 'postgres'");
  }

  /** The first column of a query's rows. */
  List<String> column(String query, String... parameters) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setString(i + 1, parameters[i]);
      }
      List<String> values = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values;
    }
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  static String quote(Collection<String> names) {
    return names.stream().map(Catalogue::quote).collect(joining(", "));
  }

  /** The first line alone, since the later ones can quote rows. */
  static String cause(Exception fault) {
    return String.valueOf(fault.getMessage()).strip().replaceAll("(?s)\\n.*", "");
  }
}

package org.pemax.testing;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.pemax.platform.DatabaseLogin;

/** A new database with two roles of its own, as deploy/roles.sql makes them. */
public record ExternalDatabase(DatabaseLogin owner, DatabaseLogin server) {
  private static final AtomicInteger NAMES = new AtomicInteger();

  /** In the PostgreSQL of a running server. */
  public static ExternalDatabase beside(Server host) {
    String name = "external_" + NAMES.incrementAndGet();
    String url = host.credentials().superuser(name).url();
    for (String statement :
        List.of(
            "create role NAME_owner login password 'owner $ecret'",
            "create role NAME_server login password 'server $ecret'",
            "create database NAME owner NAME_owner",
            "revoke all on database NAME from public",
            "grant connect on database NAME to NAME_server")) {
      sql(host.credentials().superuser("postgres"), statement.replace("NAME", name));
    }
    return new ExternalDatabase(
        new DatabaseLogin(url, name + "_owner", "owner $ecret"),
        new DatabaseLogin(url, name + "_server", "server $ecret"));
  }

  public Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>();
    variables.put("PEMAX_DB_URL", server.url());
    variables.put("PEMAX_DB_USER", server.user());
    variables.put("PEMAX_DB_PASSWORD", server.password());
    variables.put("PEMAX_DB_MIGRATION_USER", owner.user());
    variables.put("PEMAX_DB_MIGRATION_PASSWORD", owner.password());
    return variables;
  }

  /** Runs a statement, and returns the first column of any rows. */
  public static List<String> sql(DatabaseLogin login, String statement, Object... parameters) {
    try (Connection connection = login.connect();
        PreparedStatement sql = connection.prepareStatement(statement)) {
      for (int i = 0; i < parameters.length; i++) {
        sql.setObject(i + 1, parameters[i]);
      }
      List<String> column = new ArrayList<>();
      if (sql.execute()) {
        try (ResultSet rows = sql.getResultSet()) {
          while (rows.next()) {
            column.add(rows.getString(1));
          }
        }
      }
      return column;
    } catch (SQLException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}

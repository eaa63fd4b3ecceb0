package org.pemax.platform;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.pemax.input.BadInputException;
import org.pemax.platform.postgres.EmbeddedPostgres;

/**
 * A running database, embedded or external.
 *
 * @param owner the role that owns the tables and migrates them
 * @param server the role that serves requests
 */
public record Database(
    DatabaseLogin owner, DatabaseLogin server, Optional<EmbeddedPostgres> embedded)
    implements AutoCloseable {

  /** Starts the embedded database, or checks that the external one answers. */
  public static Database open(Settings settings) {
    Optional<String> url = settings.text("PEMAX_DB_URL");
    if (url.isEmpty()) {
      BadInputException.require(
          settings.text("PEMAX_DB_USER").isEmpty(),
          "PEMAX_DB_USER is set but PEMAX_DB_URL is not. Set both for an external database, or"
              + " neither for the embedded one.");
      EmbeddedPostgres postgres = EmbeddedPostgres.start(settings.home());
      return new Database(
          postgres.credentials().owner(), postgres.credentials().server(), Optional.of(postgres));
    }
    String jdbc = url.get().replaceFirst("^postgres(ql)?://", "jdbc:postgresql://");
    BadInputException.require(
        jdbc.matches("jdbc:postgresql://[^@/]*/.*"),
        "PEMAX_DB_URL must look like jdbc:postgresql://host:5432/database, with the account in"
            + " PEMAX_DB_USER and PEMAX_DB_PASSWORD.");
    DatabaseLogin server = login(settings, jdbc, "PEMAX_DB");
    DatabaseLogin owner =
        settings.text("PEMAX_DB_MIGRATION_USER").isPresent()
            ? login(settings, jdbc, "PEMAX_DB_MIGRATION")
            : server;
    return new Database(owner, server, Optional.empty());
  }

  /** As {@link #open}, but uses the embedded database of a running server, and creates none. */
  public static Database join(Settings settings) {
    if (settings.text("PEMAX_DB_URL").or(() -> settings.text("PEMAX_DB_USER")).isPresent()) {
      return open(settings);
    }
    return EmbeddedPostgres.running(settings.home())
        .map(running -> new Database(running.owner(), running.server(), Optional.empty()))
        .orElseGet(() -> open(settings));
  }

  /** The placeholder "serverrole" of afterMigrate.sql. */
  public String serverRoleForGrants() {
    return owner.equals(server) ? "-" : server.user().replace("'", "''");
  }

  private static DatabaseLogin login(Settings settings, String url, String prefix) {
    DatabaseLogin login =
        new DatabaseLogin(
            url,
            settings.text(prefix + "_USER").orElse(""),
            settings.text(prefix + "_PASSWORD").orElse(""));
    try (Connection connection = login.connect();
        Statement statement = connection.createStatement();
        ResultSet encoding = statement.executeQuery("show server_encoding")) {
      BadInputException.require(
          encoding.next() && encoding.getString(1).matches("UTF8|SQL_ASCII"),
          "The database at " + login + " cannot hold every name. Create it with encoding UTF8.");
      return login;
    } catch (SQLException e) {
      String cause =
          String.valueOf(e.getMessage()).replaceAll("(?s)\\n.*", "").replace(url, "the URL");
      throw new BadInputException(
          "Cannot connect to %s: %s (see PEMAX_DB_URL, %s_USER and %s_PASSWORD)."
              .formatted(login, cause, prefix, prefix),
          e);
    }
  }

  @Override
  public void close() {
    embedded.ifPresent(EmbeddedPostgres::close);
  }
}

package org.pemax.platform.postgres;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Properties;
import org.pemax.input.BadInputException;
import org.pemax.platform.DatabaseLogin;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.Secrets;

/** The embedded database's port and passwords, kept in PEMAX_HOME/database.properties. */
public record Credentials(
    int port, String superuserPassword, String ownerPassword, String serverPassword) {
  static final String FILE = "database.properties";

  static Credentials generate(int port) {
    return new Credentials(port, Secrets.token(), Secrets.token(), Secrets.token());
  }

  public static Credentials read(Path home) throws IOException {
    Properties saved = new Properties();
    try (Reader in = Files.newBufferedReader(home.resolve(FILE))) {
      saved.load(in);
    }
    BadInputException.require(
        saved.getProperty("port", "").matches("[0-9]{1,5}"), home.resolve(FILE) + " is damaged.");
    return new Credentials(
        Integer.parseInt(saved.getProperty("port", "")),
        saved.getProperty("postgres", ""),
        saved.getProperty("pemax_owner", ""),
        saved.getProperty("pemax_server", ""));
  }

  void write(Path home) throws IOException {
    PrivateFiles.write(
        home.resolve(FILE),
        "format=1\nport=%s\npostgres=%s\npemax_owner=%s\npemax_server=%s\n"
            .formatted(port, superuserPassword, ownerPassword, serverPassword));
  }

  boolean answer() {
    try {
      server().connect().close();
      return true;
    } catch (SQLException e) {
      return false;
    }
  }

  Credentials on(int otherPort) {
    return new Credentials(otherPort, superuserPassword, ownerPassword, serverPassword);
  }

  public DatabaseLogin superuser(String database) {
    return new DatabaseLogin(url(database), "postgres", superuserPassword);
  }

  public DatabaseLogin owner() {
    return new DatabaseLogin(url("pemax"), "pemax_owner", ownerPassword);
  }

  public DatabaseLogin server() {
    return new DatabaseLogin(url("pemax"), "pemax_server", serverPassword);
  }

  private String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
  }

  @Override
  public String toString() {
    return "Credentials[port=" + port + "]";
  }
}

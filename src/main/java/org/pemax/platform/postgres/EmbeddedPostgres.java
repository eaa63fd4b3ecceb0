package org.pemax.platform.postgres;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;
import org.pemax.input.BadInputException;
import org.pemax.platform.DatabaseLogin;
import org.pemax.platform.PrivateFiles;

/** A durable PostgreSQL in PEMAX_HOME, on loopback only, started again if it dies. */
public final class EmbeddedPostgres implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(EmbeddedPostgres.class);

  private final FileChannel homeLock;
  private final Cluster cluster;
  private final Credentials credentials;
  private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

  private EmbeddedPostgres(FileChannel homeLock, Cluster cluster, Credentials credentials) {
    this.homeLock = homeLock;
    this.cluster = cluster;
    this.credentials = credentials;
  }

  /** Refuses, as bad input, a home that is in use or cannot hold a database. */
  public static EmbeddedPostgres start(Path givenHome) {
    try {
      Path home = PrivateFiles.folder(givenHome).toRealPath();
      // pg_ctl hands the path to a shell, in double quotes.
      BadInputException.require(
          !home.toString().matches("(?s).*[\"$`\\\\\\n].*"),
          "PEMAX_HOME must not contain a line break or any of \" $ ` \\.");
      FileChannel lock =
          FileChannel.open(
              home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        BadInputException.require(
            lock.tryLock() != null,
            "Another pemax is using " + home + ". Stop it, or set PEMAX_HOME to another folder.");
        return startLocked(home, lock);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      String cause = e instanceof FileSystemException ? "cannot write " : "";
      throw new BadInputException(
          "Cannot start the database in PEMAX_HOME (" + givenHome + "): " + cause + e.getMessage(),
          e);
    }
  }

  /** How to reach the home's database, if it runs. Refuses a home that has none. */
  public static Optional<Credentials> running(Path home) {
    Path file = home.resolve(Credentials.FILE);
    try {
      Credentials saved = Credentials.read(home);
      if (saved.answer()) {
        return Optional.of(saved);
      }
      // A start rewrites files in the home, and the server could not read root's.
      String owner = Files.getOwner(file).getName();
      BadInputException.require(
          owner.equals("root") || !System.getProperty("user.name").equals("root"),
          "The database in " + home + " is stopped. Run this as its user, " + owner + ".");
      return Optional.empty();
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot read " + file + ". Set PEMAX_HOME and PEMAX_DB_URL as for the server.", e);
    }
  }

  private static EmbeddedPostgres startLocked(Path home, FileChannel lock) throws IOException {
    Cluster cluster = new Cluster(home);
    if (!cluster.exists()) {
      Credentials fresh = Credentials.generate(freePort(0));
      fresh.write(home);
      cluster.create(fresh.superuserPassword());
    }
    BadInputException.require(
        Files.exists(home.resolve(Credentials.FILE)),
        home.resolve(Credentials.FILE) + " is missing. It holds the database's passwords.");
    // With the lock in hand, a process on this folder is the orphan of a server that was killed.
    cluster.stop();
    Credentials saved = Credentials.read(home);
    Credentials credentials = saved.on(freePort(saved.port()));
    credentials.write(home);
    EmbeddedPostgres postgres = new EmbeddedPostgres(lock, cluster, credentials);
    try {
      postgres.startPatiently();
      postgres.provision();
    } catch (IOException | SQLException e) {
      postgres.close();
      throw new IOException(e.getMessage() + " See " + cluster.log() + ".", e);
    }
    var unused = postgres.watch.scheduleWithFixedDelay(postgres::revive, 1, 1, TimeUnit.SECONDS);
    return postgres;
  }

  public Credentials credentials() {
    return credentials;
  }

  /** The workers of a killed PostgreSQL take a moment to notice, and block a start until then. */
  private void startPatiently() throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        cluster.start(credentials.port());
        return;
      } catch (IOException e) {
        if (attempt == 10 || cluster.process().isPresent()) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200L * attempt));
      }
    }
  }

  /** Each step can be repeated, since a first start may have been cut short. */
  private void provision() throws SQLException {
    try (Connection connection = credentials.superuser("postgres").connect();
        Statement sql = connection.createStatement()) {
      for (DatabaseLogin role : List.of(credentials.owner(), credentials.server())) {
        if (!found(sql, "select from pg_roles where rolname = '" + role.user() + "'")) {
          sql.execute("create role " + role.user() + " login password '" + role.password() + "'");
        }
      }
      if (!found(sql, "select from pg_database where datname = 'pemax'")) {
        sql.execute("create database pemax owner pemax_owner");
      }
    }
  }

  private static boolean found(Statement sql, String query) throws SQLException {
    try (ResultSet rows = sql.executeQuery(query)) {
      return rows.next();
    }
  }

  private synchronized void revive() {
    try {
      if (!watch.isShutdown() && cluster.process().isEmpty()) {
        LOG.warn("The embedded database has stopped; starting it again.");
        cluster.start(credentials.port());
      }
    } catch (IOException e) {
      LOG.errorf("The embedded database did not start; see %s.", cluster.log());
    }
  }

  /** The preferred port if it is free, so that other clients of the database find it again. */
  private static int freePort(int preferred) throws IOException {
    try (ServerSocket socket = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      if (preferred == 0) {
        throw e;
      }
      return freePort(0);
    }
  }

  @Override
  public synchronized void close() {
    watch.shutdown();
    try (homeLock) {
      cluster.stop();
    } catch (IOException e) {
      LOG.errorf("The embedded database did not stop; see %s.", cluster.log());
    }
  }
}

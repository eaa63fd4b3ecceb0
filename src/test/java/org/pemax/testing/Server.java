package org.pemax.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.pemax.access.Role;
import org.pemax.input.Names;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.postgres.Credentials;

/** The packaged server as a real process, on real PostgreSQL in a temporary PEMAX_HOME. */
public final class Server implements AutoCloseable {
  /** The password of admin and of every account made here. */
  public static final String PASSWORD = "correct horse battery";

  private static final AtomicInteger NAMES = new AtomicInteger();
  private static Server shared;

  private final Path home;
  private final boolean ownsHome;
  private final Map<String, String> variables = new HashMap<>();
  private final List<String> arguments = new ArrayList<>(List.of("serve"));
  private final List<ServerProcess> runs = new ArrayList<>();
  private final Set<String> accounts;

  private Server(Path home, boolean ownsHome, Set<String> accounts, Map<String, String> extra) {
    this.home = home;
    this.ownsHome = ownsHome;
    this.accounts = accounts;
    variables.put("PEMAX_HOME", home.toString());
    variables.put("PEMAX_PORT", Integer.toString(ServerProcess.freePort()));
    variables.put("PEMAX_ADMIN_PASSWORD", PASSWORD);
    variables.putAll(extra);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** The one that all tests in this JVM share. Do not stop it or alter its shared accounts. */
  public static synchronized Server shared() {
    if (shared == null) {
      shared = start(Map.of());
    }
    return shared;
  }

  /** A private server, with extra variables and arguments to {@code serve}. Close it. */
  public static Server start(Map<String, String> variables, String... arguments) {
    Server server = unstarted(variables, arguments);
    server.restart();
    return server;
  }

  /** A private server whose home can be prepared before {@link #restart} starts it. */
  public static Server unstarted(Map<String, String> variables, String... arguments) {
    Server server =
        new Server(ServerProcess.newHome(), true, ConcurrentHashMap.newKeySet(), variables);
    server.arguments.addAll(List.of(arguments));
    return server;
  }

  /** Another server on this one's database and keys. Close it first. */
  public Server second(Map<String, String> extra) {
    Credentials database = credentials();
    Map<String, String> external = new HashMap<>();
    external.put("PEMAX_DB_URL", database.server().url());
    external.put("PEMAX_DB_USER", database.server().user());
    external.put("PEMAX_DB_PASSWORD", database.server().password());
    external.put("PEMAX_DB_MIGRATION_USER", database.owner().user());
    external.put("PEMAX_DB_MIGRATION_PASSWORD", database.owner().password());
    external.putAll(extra);
    Server second = new Server(home, false, accounts, external);
    second.restart();
    return second;
  }

  /** Stops it if it runs, and starts it on the same home and port; the arguments hold this once. */
  public void restart(String... moreArguments) {
    stop();
    List<String> all = new ArrayList<>(arguments);
    all.addAll(List.of(moreArguments));
    ServerProcess run = ServerProcess.launch(variables, all);
    runs.add(run);
    Await.until(
        "the server is ready",
        () -> {
          if (!run.process().isAlive()) {
            throw new AssertionError("The server ended:\n" + run.output());
          }
          return run.output().contains("pemax is ready");
        });
  }

  /** SIGTERM. */
  public void stop() {
    runs.forEach(run -> run.process().destroy());
    runs.forEach(ServerProcess::status);
  }

  /** kill -9 of the server, which leaves its embedded database running. */
  public void kill() {
    runs.forEach(run -> run.process().destroyForcibly());
    runs.forEach(ServerProcess::status);
  }

  /** kill -9 of the embedded database. A running server starts it again. */
  public void killDatabase() {
    database().orElseThrow().destroyForcibly();
  }

  /** kill -9 of all the embedded database's processes, so that none can tidy up. */
  public void crashDatabase() {
    ProcessHandle main = database().orElseThrow();
    main.children().toList().forEach(ProcessHandle::destroyForcibly);
    main.destroyForcibly();
  }

  /** Waits until the server answers from its database again. */
  public void awaitDatabase() {
    Await.until("the database answers", () -> admin().get("me").status() < 500);
  }

  /** The embedded database's main process, if it runs. */
  public Optional<ProcessHandle> database() {
    try {
      String pid = Files.readAllLines(home.resolve("database/data/postmaster.pid")).get(0);
      String folder = home.getFileName().toString();
      return ProcessHandle.of(Long.parseLong(pid))
          .filter(process -> process.info().commandLine().orElse("").contains(folder));
    } catch (IOException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  public String url() {
    return "http://127.0.0.1:" + variables.get("PEMAX_PORT");
  }

  public Path home() {
    return home;
  }

  /** All that it has printed, over all its runs. */
  public String log() {
    return String.join("", runs.stream().map(ServerProcess::output).toList());
  }

  public Client anonymous() {
    return new Client(url(), Map.of());
  }

  public Client admin() {
    return anonymous().basic("admin", PASSWORD);
  }

  /** A client for the account, which is created at its first use. */
  public synchronized Client as(String username) {
    if (accounts.add(username)) {
      Map<String, String> account =
          Map.of("username", username, "name", "Test " + username, "password", PASSWORD);
      Reply created = admin().post("users", account);
      if (created.status() != 409) {
        created.ok();
      }
    }
    return anonymous().basic(username, PASSWORD);
  }

  /** Creates an account that no other test uses, and returns its username. */
  public String newAccount() {
    String username = "account-" + NAMES.incrementAndGet();
    as(username);
    return username;
  }

  /** A new trial with one member in each role. */
  public TestTrial newTrial() {
    TestTrial trial = newEmptyTrial();
    for (Role role : Role.values()) {
      trial.as(role);
      admin().put(trial.path("members/" + Names.of(role)), Map.of("role", role)).ok();
    }
    return trial;
  }

  public TestTrial newEmptyTrial() {
    String id = "trial-" + NAMES.incrementAndGet();
    admin().post("trials", Map.of("id", id, "title", "Test trial")).ok();
    return new TestTrial(this, id);
  }

  public Credentials credentials() {
    try {
      return Credentials.read(home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a statement as the tables' owner, and returns the first column of any rows. */
  public List<String> sql(String statement, Object... parameters) {
    return ExternalDatabase.sql(credentials().owner(), statement, parameters);
  }

  @Override
  public synchronized void close() {
    stop();
    if (ownsHome) {
      database().ifPresent(ProcessHandle::destroy);
      Await.until("the database stops", () -> database().isEmpty());
      try {
        PrivateFiles.deleteTree(home);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}

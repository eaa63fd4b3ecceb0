package org.pemax.cli;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.notify.NoticeSettings;
import org.pemax.platform.Database;
import org.pemax.platform.PrivateFiles;
import org.pemax.platform.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts the database and then the server, and stops them in the opposite order. */
@Command(
    name = "serve",
    description = "Run the server.",
    footer = {
      "",
      "Variables:",
      "  PEMAX_HOME              embedded database and keys (~/.pemax)",
      "  PEMAX_HOST, PEMAX_PORT  where to listen (127.0.0.1, 8080)",
      "  PEMAX_URL               the address that users open, if it differs",
      "  PEMAX_TLS_CERTIFICATE, PEMAX_TLS_KEY",
      "                          PEM files, to serve https (http)",
      "  PEMAX_ADMIN_PASSWORD    password of admin at first start (generated)",
      "  PEMAX_DB_URL, PEMAX_DB_USER, PEMAX_DB_PASSWORD",
      "                          an external PostgreSQL (embedded)"
    })
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--demo", description = "Add a trial whose looks then run by themselves.")
  boolean demo;

  @Option(names = "--reset-admin", description = "Give admin a new password, and show it once.")
  boolean resetAdmin;

  @Option(
      names = "--approve",
      paramLabel = "REQUEST",
      description = "Approve a request for access in a trial that has nobody left to approve it.")
  @Nullable Long approval;

  @Override
  public Integer call() {
    Settings settings = Settings.fromEnvironment();
    set("pemax.url", settings.url());
    NoticeSettings.properties(settings).forEach(ServeCommand::set);
    requireFreePort(settings);
    TlsFiles.of(settings).ifPresent(tls -> serveOnlyTls(tls, settings.port()));
    prepareUploads(settings);
    // On a signal the JVM ends as soon as its hooks have, so one waits for the database to stop.
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> stopped.completeOnTimeout(false, 60, TimeUnit.SECONDS).join()));
    try (Database database = Database.open(settings)) {
      configure(settings, database);
      return runServer();
    } finally {
      stopped.complete(true);
    }
  }

  private static int runServer() {
    AtomicInteger status = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Quarkus.run(
        ServerLife.class,
        (code, fault) -> {
          status.set(code);
          failure.set(fault);
        });
    for (Throwable cause : ExceptionUtils.getThrowableList(failure.get())) {
      if (cause instanceof BadInputException bad) {
        throw bad;
      }
      if (cause instanceof FlywayException) {
        throw new BadInputException("Cannot migrate the database: " + cause.getMessage(), cause);
      }
    }
    if (failure.get() != null) {
      throw new IllegalStateException("The server did not start.", failure.get());
    }
    return status.get() == 0 ? PemaxCommand.DONE : PemaxCommand.INTERNAL_ERROR;
  }

  private static void requireFreePort(Settings settings) {
    try {
      new ServerSocket(settings.port(), 1, InetAddress.getByName(settings.host())).close();
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot listen on %s, port %s: %s. Set PEMAX_PORT or PEMAX_HOST to another."
              .formatted(settings.host(), settings.port(), e.getMessage()),
          e);
    }
  }

  private static void serveOnlyTls(TlsFiles tls, int port) {
    set("quarkus.tls.key-store.pem.server.cert", tls.certificate().toString());
    set("quarkus.tls.key-store.pem.server.key", tls.key().toString());
    set("quarkus.http.ssl-port", Integer.toString(port));
    set("quarkus.http.insecure-requests", "disabled");
  }

  /** Files sent through a form hold members' rows, so they wait in a private folder. */
  private static void prepareUploads(Settings settings) {
    try {
      PrivateFiles.folder(settings.home());
      set("pemax.uploads", PrivateFiles.folder(settings.home().resolve("uploads")).toString());
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write in " + settings.home() + ". Set PEMAX_HOME to a folder of your own.", e);
    }
  }

  private void configure(Settings settings, Database database) {
    set("pemax.demo", Boolean.toString(demo));
    set("pemax.reset-admin", Boolean.toString(resetAdmin));
    if (approval != null) {
      set("pemax.approve", approval.toString());
    }
    set("pemax.checkpoints", settings.integer("PEMAX_CHECKPOINT_SECONDS", 3600, 1, 86_400) + "s");
    settings
        .text("PEMAX_TRUSTED_PROXIES")
        .ifPresent(
            proxies -> {
              set("quarkus.http.proxy.proxy-address-forwarding", "true");
              set("quarkus.http.proxy.allow-x-forwarded", "true");
              set("quarkus.http.proxy.trusted-proxies", proxies);
            });
    // The transaction manager's default takes its id from a second port that it holds open.
    set(
        "CoreEnvironmentBean.processImplementationClassName",
        "com.arjuna.ats.internal.arjuna.utils.UuidProcessId");
    set("quarkus.http.host", settings.host());
    set("quarkus.http.port", Integer.toString(settings.port()));
    set("quarkus.datasource.jdbc.url", database.server().url());
    set("quarkus.datasource.username", database.server().user());
    set("quarkus.datasource.password", database.server().password());
    set("quarkus.flyway.placeholders.serverrole", database.serverRoleForGrants());
    if (!database.owner().equals(database.server())) {
      set("quarkus.flyway.jdbc-url", database.owner().url());
      set("quarkus.flyway.username", database.owner().user());
      set("quarkus.flyway.password", database.owner().password());
    }
  }

  /** Quarkus would read a dollar sign as the start of an expression. */
  private static void set(String property, String value) {
    System.setProperty(property, value.replace("$", "\\$"));
  }
}

package org.pemax.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pemax.platform.postgres.Binaries;

/** One run of the packaged application, with its output in a file. */
public record ServerProcess(Process process, Path log) {
  private static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath();
  // Tests are short, so starting quickly matters more than running at full speed.
  public static final String LIGHT = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m -Xmx1g";

  /** PEMAX_JAVA_OPTS among the variables replaces the light JVM options. */
  public static ServerProcess launch(Map<String, String> variables, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(variables.getOrDefault("PEMAX_JAVA_OPTS", LIGHT).split(" ", -1)));
    command.addAll(List.of("-jar", JAR.toString()));
    command.addAll(arguments);
    try {
      Path logs = Files.createDirectories(Path.of("target/server-logs"));
      Path log = Files.createTempFile(logs, arguments.get(0) + "-", ".log");
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
      builder.environment().keySet().removeIf(name -> name.startsWith("PEMAX_"));
      builder.environment().putAll(variables);
      return new ServerProcess(builder.start(), log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An empty PEMAX_HOME, but for a link to PostgreSQL's programs, which are unpacked once. */
  public static synchronized Path newHome() {
    try {
      Path home = Files.createTempDirectory("pemax-test-");
      Path programs = Binaries.unpack(Path.of("target").toAbsolutePath());
      Files.createSymbolicLink(home.resolve(Binaries.FOLDER), programs);
      return home;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Standard output and standard error so far. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the end, and returns the exit status. */
  public int status() {
    Await.until("the process ends", () -> !process.isAlive());
    return process.exitValue();
  }
}

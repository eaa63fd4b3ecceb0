package org.pemax.web.blinding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pemax.report.ReportText;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

/** All that a server shows its blinded users, with times and hashes masked. */
final class BlindedRecord {
  private static final List<Route> ROUTES = Route.all();

  /** They describe the machine and how long things took, and differ between any two runs. */
  private static final String MACHINE_METRIC =
      "(jvm|process|system|netty|worker_pool|agroal|http_server_(active|connections))_.*"
          + "|\\w+_seconds(_sum|_max|_bucket)?[{ ].*";

  /** A place in an audit log, which holds times. */
  private static final Pattern CURSOR = Pattern.compile("(?<=after=)[\\w-]+");

  private final Server server;
  private final String trialId;
  private final Map<String, Visitor> visitors = new LinkedHashMap<>();
  private final Map<String, String> views = new LinkedHashMap<>();

  BlindedRecord(TestTrial trial) {
    server = trial.server();
    trialId = trial.id();
    for (String name : List.of("sponsor", "data-manager", "admin")) {
      visitors.put(name, Visitor.loggedIn(server, name));
    }
  }

  /** By what was asked, in order. */
  Map<String, String> views() {
    return views;
  }

  /** Reads every route as each blinded user, whether it answers or refuses. */
  void readEverything(String stage, int look) {
    visitAll(stage, look, ROUTES.stream().filter(Route::reads).toList());
  }

  /** Collects the refusal of every change in the trial. */
  void tryEveryChange(String stage, int look) {
    visitAll(
        stage, look, ROUTES.stream().filter(route -> route.inTrial() && !route.reads()).toList());
  }

  void add(String what, Reply reply) {
    Map<String, List<String>> headers = new TreeMap<>(reply.response().headers().map());
    // A time that ends in zeros is written shorter.
    headers.remove("content-length");
    add(what, reply.status() + " " + headers + "\n" + body(reply));
  }

  void add(String what, String text) {
    views.put(
        what,
        CURSOR
            .matcher(text)
            .replaceAll(cursor -> new String(Base64.getUrlDecoder().decode(cursor.group()), UTF_8))
            .replace(server.url(), "URL")
            .replaceAll("20\\d\\d-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d[\\d:.]*", "TIME")
            .replaceAll("\\b\\p{XDigit}{32,64}\\b", "HASH")
            .replaceAll("(?s)-----BEGIN PUBLIC KEY.*?END PUBLIC KEY-----", "KEY"));
  }

  private void visitAll(String stage, int look, List<Route> routes) {
    Map<String, String> parameters =
        Map.of("id", trialId, "n", Integer.toString(look), "username", "admin");
    visitors.forEach(
        (name, visitor) ->
            routes.forEach(
                route ->
                    add(stage + ": " + name + ": " + route, visitor.visit(route, parameters))));
  }

  private static String body(Reply reply) {
    if (reply.header("Content-Type").equals("application/pdf")) {
      return String.join("\f", ReportText.pages(reply.bytes()));
    }
    return reply.text().contains("# TYPE jvm_")
        ? reply
            .text()
            .lines()
            .filter(line -> !line.startsWith("#") && !line.matches(MACHINE_METRIC))
            .sorted()
            .collect(Collectors.joining("\n"))
        : reply.text();
  }
}

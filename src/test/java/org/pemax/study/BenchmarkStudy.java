package org.pemax.study;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.study.benchmark.AuditPages;
import org.pemax.study.benchmark.ColdStart;
import org.pemax.study.benchmark.KernelRows;
import org.pemax.study.benchmark.ManyLooks;
import org.pemax.study.benchmark.Row;
import org.pemax.study.benchmark.Row.Verdict;
import org.pemax.study.benchmark.Upload;
import org.pemax.testing.Server;

/**
 * Runs pemax and its peers one after the other, and prints the table of docs/benchmarks.md: {@code
 * deploy/study benchmark [--etdrs=FILE] [ROW...]}. Exits with 1 if a target is missed.
 */
public final class BenchmarkStudy {
  private static final String ETDRS = "--etdrs=";

  private BenchmarkStudy() {}

  public static void main(String[] arguments) throws IOException {
    Path etdrs = Path.of("../shared/data/etdrs.csv");
    List<String> chosen = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.startsWith(ETDRS)) {
        etdrs = Path.of(argument.substring(ETDRS.length()));
      } else {
        chosen.add(argument);
      }
    }
    Map<String, Supplier<Row>> rows = rows(etdrs);
    for (String name : chosen) {
      if (!rows.containsKey(name)) {
        System.err.println(
            "Unknown row " + Names.quote(name) + ". " + Names.suggest(name, rows.keySet()));
        System.exit(2);
      }
    }
    System.out.println(machine() + "\n\n" + Row.HEADINGS);
    boolean missed = false;
    for (String name : chosen.isEmpty() ? rows.keySet() : chosen) {
      Row row = attempt(name, rows.get(name));
      System.out.println(row.markdown());
      missed |= row.verdict() == Verdict.MISSED;
    }
    System.exit(missed ? 1 : 0);
  }

  private static Map<String, Supplier<Row>> rows(Path etdrs) {
    Map<String, Supplier<Row>> rows = new LinkedHashMap<>();
    rows.put("boundaries", KernelRows::boundaries);
    rows.put("simulation", KernelRows::simulation);
    rows.put("statistics", KernelRows::statistics);
    rows.put("scale", KernelRows::scale);
    rows.put("upload", () -> onNewServer(Upload::row));
    rows.put("audit-page", () -> onNewServer(AuditPages::row));
    rows.put("analyze", () -> ColdStart.row(etdrs));
    rows.put("many-looks", () -> onNewServer(ManyLooks::row));
    rows.put("methods", MethodSpeedStudy::row);
    return rows;
  }

  private static Row attempt(String name, Supplier<Row> row) {
    try {
      return row.get();
    } catch (RuntimeException | AssertionError failure) {
      failure.printStackTrace();
      return new Row(name, "failed; see standard error", "", "", Verdict.MISSED);
    }
  }

  private static Row onNewServer(Function<Server, Row> row) {
    try (Server server = Server.start(Map.of("PEMAX_JAVA_OPTS", "-Xmx1g"))) {
      return row.apply(server);
    }
  }

  private static String machine() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Path cpuInfo = Path.of("/proc/cpuinfo");
    String processor =
        (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(system.getArch());
    return "%s, %s cores, %s GB of memory, %s, Java %s. Load average at the start: %s."
        .formatted(
            processor,
            system.getAvailableProcessors(),
            system.getTotalMemorySize() >> 30,
            system.getName(),
            System.getProperty("java.version"),
            Figures.fixed(system.getSystemLoadAverage(), 1));
  }
}

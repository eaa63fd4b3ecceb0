package org.pemax.study;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pemax.ingest.BadDataException;
import org.pemax.ingest.DataFile;
import org.pemax.ingest.DataReader;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.Protocol;

/**
 * Reads files up to and past each limit, each in a new JVM with a heap of 1 GB and with the file's
 * bytes in that heap, as in an upload. Arguments pick cases by the start of their names.
 */
public final class IngestLimitsStudy {
  private static final String HEADER = "pair,arm,entry,time,event";

  /** {@code refusal} is part of the expected message; empty if the file must be read. */
  private record Case(
      String name, String header, int rows, IntFunction<String> row, String refusal) {}

  private IngestLimitsStudy() {}

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (int rows : List.of(250_000, 500_000, 1_000_000, 2_000_000)) {
      cases.add(new Case("csv-" + rows, HEADER, rows, IngestLimitsStudy::csv, ""));
    }
    String json = "{\"pair\":%s,\"arm\":\"%s\",\"entry\":\"%s\",\"time\":%s,\"event\":%s}";
    cases.add(
        new Case(
            "json-lines",
            "",
            2_000_000,
            i -> json.formatted((Object[]) csv(i).split(",", -1)),
            ""));
    cases.add(new Case("xlsx", HEADER, 1_000_000, IngestLimitsStudy::csv, ""));
    cases.add(
        new Case(
            "full-15-covariates",
            HEADER + names(15),
            2_000_000,
            i -> csv(i) + ",12345".repeat(15),
            ""));
    cases.add(
        new Case(
            "full-1-covariate",
            HEADER + names(1),
            2_000_000,
            i -> csv(i) + "," + "x".repeat(98),
            ""));
    cases.add(new Case("past-bytes", HEADER, 9_000, i -> "x".repeat(30_000), "256 MB"));
    cases.add(new Case("past-rows", HEADER, 2_000_001, IngestLimitsStudy::csv, "2,000,000 rows"));
    cases.add(
        new Case(
            "past-cells",
            HEADER + names(1_900),
            20_000,
            i -> csv(i) + ",".repeat(1_900),
            "covariate cells"));
    cases.add(new Case("past-columns", HEADER, 1, i -> ",".repeat(100 << 20), "2,000 columns"));
    cases.add(
        new Case("past-cell-length", HEADER + "\n\"", 2_000_000, IngestLimitsStudy::csv, "32,767"));
    cases.add(new Case("past-nesting", "", 1, i -> "{\"a\":".repeat(10 << 20), "16 levels"));
    cases.add(new Case("xlsx-past-unpacked", HEADER, 40_000, i -> "x".repeat(30_000), "1 GB"));
    return cases;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 3 && args[0].equals("--read")) {
      System.exit(read(Path.of(args[1]), args[2]) ? 0 : 1);
    }
    System.out.println("case, MB, seconds, CPU seconds of the reading thread, outcome");
    int failures = 0;
    for (Case each : cases()) {
      if (args.length == 0 || Stream.of(args).anyMatch(each.name::startsWith)) {
        failures += run(each);
      }
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  private static int run(Case each) throws IOException, InterruptedException {
    Path file = Files.createTempFile("pemax-limits", "");
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        if (each.name.startsWith("xlsx")) {
          writeWorkbook(each, out);
        } else {
          writeText(each, out);
        }
      }
      System.out.printf(
          Locale.ROOT, "%s, %.0f, ", each.name, (double) Files.size(file) / (1 << 20));
      System.out.flush();
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      return new ProcessBuilder(
              java,
              "-Xmx1g",
              "-cp",
              System.getProperty("java.class.path"),
              IngestLimitsStudy.class.getName(),
              "--read",
              file.toString(),
              each.refusal)
          .inheritIO()
          .start()
          .waitFor();
    } finally {
      Files.delete(file);
    }
  }

  private static boolean read(Path file, String refusal) throws IOException {
    DataLayout layout = Protocol.defaults().layout();
    byte[] bytes = Files.readAllBytes(file);
    long start = System.nanoTime();
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    try {
      DataFile read = DataReader.read(bytes, layout);
      printTimes(start, cpu);
      System.gc();
      long held = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      System.out.println(
          read.data().size()
              + " members; "
              + (held >> 20)
              + " MB of heap, of which the file is "
              + (bytes.length >> 20));
      return refusal.isEmpty();
    } catch (BadDataException e) {
      printTimes(start, cpu);
      System.out.println(e.getMessage());
      return !refusal.isEmpty() && e.getMessage().contains(refusal);
    }
  }

  private static void printTimes(long start, long cpu) {
    long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
    System.out.printf(
        Locale.ROOT,
        "%.2f, %.2f, ",
        (double) (System.nanoTime() - start) / 1e9,
        (double) used / 1e9);
  }

  private static void writeText(Case each, OutputStream to) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(to, StandardCharsets.UTF_8));
    out.append(each.header).append('\n');
    for (int i = 0; i < each.rows; i++) {
      out.append(each.row.apply(i)).append('\n');
    }
    out.flush();
  }

  private static void writeWorkbook(Case each, OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "pemax", "1.0")) {
      book.setCompressionLevel(1);
      Worksheet sheet = book.newWorksheet("Data");
      for (int row = 0; row <= each.rows; row++) {
        String[] cells = (row == 0 ? each.header : each.row.apply(row - 1)).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          sheet.inlineString(row, column, cells[column]);
        }
        if (row % 1000 == 999) {
          sheet.flush();
        }
      }
    }
  }

  private static String csv(int i) {
    return i / 2
        + (i % 2 == 0 ? ",treatment," : ",control,")
        + LocalDate.ofEpochDay(15_000 + i / 2 % 1_500)
        + ","
        + i * 31L % 3_000
        + ","
        + i % 3 % 2;
  }

  private static String names(int covariates) {
    return IntStream.range(0, covariates).mapToObj(i -> ",x" + i).collect(Collectors.joining());
  }
}

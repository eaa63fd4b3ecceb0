package org.pemax.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pemax.analysis.FileAnalysis;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.report.ClosedReport;
import org.pemax.report.document.Document;
import org.pemax.stats.data.Dataset;
import picocli.CommandLine.Option;

/** The options of {@code analyze} that write the closed report. */
final class ReportFile {
  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write the closed report of the last look, as .html or .pdf.")
  @Nullable Path file;

  @Option(
      names = "--report-title",
      paramLabel = "TEXT",
      description = "The trial's name in the report. Default: the data file's name.")
  @Nullable String title;

  @Option(names = "--coded-arms", description = "Show the arms as A and B in the report.")
  boolean coded;

  /** Refuses what it can before a long analysis starts. */
  void check() {
    if (file == null) {
      BadInputException.require(
          title == null && !coded, "--report-title and --coded-arms go with --report FILE.");
      return;
    }
    String name = Names.quote(file.toString());
    BadInputException.require(
        endsIn(file, ".html") || endsIn(file, ".htm") || endsIn(file, ".pdf"),
        "The report " + name + " needs a name that ends in .html or .pdf.");
    BadInputException.require(
        Files.isDirectory(folder(file))
            && Files.isWritable(folder(file))
            && !Files.isDirectory(file),
        "Cannot write the report "
            + name
            + ". Name a file in a folder that exists and that you may write to.");
  }

  /** Does nothing, and loads no class of the reports, unless one was asked for. */
  void write(Path source, Protocol protocol, Dataset data, FileAnalysis analysis) {
    if (file == null) {
      return;
    }
    BadInputException.require(
        !analysis.looks().isEmpty(),
        "There is no look to report: the data do not reach the event count of any planned look.");
    String trial = title == null || title.isBlank() ? String.valueOf(source.getFileName()) : title;
    byte[] bytes =
        ClosedReport.ofFile(trial, protocol, data, analysis, coded)
            .render(endsIn(file, ".pdf") ? Document.Format.PDF : Document.Format.HTML);
    try {
      replace(file, bytes);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write the report " + Names.quote(file.toString()) + ": " + e.getMessage(), e);
    }
  }

  /** All or nothing. A temporary file is also its owner's alone, as a closed report should be. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Path draft = Files.createTempFile(folder(file), ".pemax-report", null);
    try {
      Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path folder(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}

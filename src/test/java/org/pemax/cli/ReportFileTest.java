package org.pemax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.testing.Fixtures;

class ReportFileTest {
  private static final Path DRS = Fixtures.data("drs.csv");

  @TempDir Path folder;

  @Test
  void writesTheReportAndLeavesTheJsonAsItIs() throws IOException {
    Path report = folder.resolve("closed.HTML");
    Cli run =
        Cli.run(
            "analyze", DRS, "--json", "--report", report, "--report-title", "DRS", "--coded-arms");
    assertThat(run.json()).isEqualTo(Cli.run("analyze", DRS, "--json").json());
    assertThat(Files.readString(report))
        .contains("CLOSED", "<h1>DRS</h1>", "crossed in favour of Arm ");
    assertThat(folder.toFile().list()).containsExactly("closed.HTML");
  }

  @Test
  void refusesWhatItCannotWrite() throws IOException {
    Path unreached =
        Files.writeString(folder.resolve("p.json"), "{\"looks\": [{\"events\": 999}]}");
    Cli.run("analyze", DRS, "--report", folder.resolve("r.docx"))
        .assertRefused("ends in .html or .pdf");
    Cli.run("analyze", DRS, "--report", folder.resolve("no/r.pdf"))
        .assertRefused("a folder that exists");
    Cli.run("analyze", DRS, "--coded-arms").assertRefused("go with --report");
    Cli.run("analyze", DRS, "--protocol", unreached, "--report", folder.resolve("r.pdf"))
        .assertRefused("no look to report");
    assertThat(folder.toFile().list()).containsExactly("p.json");
  }
}

package org.pemax.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.access.Role;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.VerifyingKey;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.testing.Client;
import org.pemax.testing.Fixtures;
import org.pemax.testing.MonitoredTrial;
import org.pemax.testing.Reply;
import org.pemax.testing.Server;
import org.pemax.testing.TestTrial;

class ReportsIT {
  private static final String REPORTS = "looks/2/reports/";

  private static MonitoredTrial monitored;
  private static TestTrial trial;

  @BeforeAll
  static void runTwoLooks() {
    monitored = MonitoredTrial.drs(Server.shared(), 2);
    trial = monitored.trial();
  }

  @Test
  void theClosedPdfCarriesTheFindingTheSignaturesAndTheCheckpoint() {
    monitored.decide(2, "continue", "Wait for <b>treatment</b> data: Μελέτη, Исследование").ok();
    monitored.decide(2, "modify", "Offer treatment to both eyes").ok();
    Reply reply = trial.chair().get(trial.path(REPORTS + "closed.pdf")).ok();

    assertThat(reply.header("Content-Type")).isEqualTo("application/pdf");
    assertThat(reply.header("Content-Disposition")).contains(trial.id() + "-look-2-closed.pdf");
    assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
    assertThat(ReportText.pages(reply.bytes()))
        .allMatch(page -> page.contains("CLOSED Cut-off 1975-07-01") && page.contains(trial.id()));
    String text = ReportText.of(reply.bytes());
    JsonNode look = trial.chair().get(trial.path("looks/2")).ok().json();
    assertThat(text)
        .contains(
            "Look 2 of 5: the boundary was crossed in favour of treatment",
            look.get("hash").asText())
        .contains("decision to continue (superseded by signature 2)", "decision to modify")
        .contains("<b>treatment</b> data: Μελέτη, Исследование");
    Checkpoint printed =
        Checkpoint.read(
            new Field(
                Json.parse(
                    text.substring(text.lastIndexOf('{'), text.lastIndexOf('}') + 1), "printed"),
                "printed"));
    assertThat(printed.sequence()).isEqualTo(look.get("auditSequence").asLong());
    VerifyingKey key = VerifyingKey.parse(trial.auditor().get("public-key").ok().text(), "reply");
    assertThat(key.signed(printed)).isTrue();

    assertThat(trial.chair().get(trial.path(REPORTS + "closed.html?codedArms=true")).ok().text())
        .contains("Arm A", "decision to modify")
        .doesNotContainIgnoringCase("treatment", "control");
  }

  @Test
  void blindedRolesGetTheOpenReportOnly() {
    for (Client blinded : List.of(trial.sponsor(), trial.dataManager())) {
      Reply open = blinded.get(trial.path(REPORTS + "open.html")).ok();
      assertThat(open.header("Content-Type")).startsWith("text/html");
      assertThat(open.text())
          .contains("OPEN", "Look 2 of 5")
          .doesNotContainIgnoringCase("treatment", "cross");
      blinded.get(trial.path(REPORTS + "closed.html")).expect(403);
      blinded.get(trial.path(REPORTS + "closed.pdf?codedArms=true")).expect(403);
    }
    assertThat(ReportText.pages(trial.sponsor().get(trial.path(REPORTS + "open.pdf")).ok().bytes()))
        .allMatch(page -> page.contains("OPEN"));
    Server.shared().admin().get(trial.path(REPORTS + "open.html")).expect(403);
    Server.shared().anonymous().get(trial.path(REPORTS + "open.pdf")).expect(401);
  }

  @Test
  void aSightOfAClosedReportIsAudited() {
    trial.as(Role.BOARD_MEMBER).get(trial.path("looks/1/reports/closed.html")).ok();
    assertThat(
            Server.shared()
                .sql(
                    "select count(*) from audit_entry where chain = ? and actor = 'board-member' and action = 'report.viewed' and look = 1",
                    Chains.ofTrial(trial.id())))
        .containsExactly("1");
  }

  @Test
  void aMissingLookOrAMisspeltOptionIsRefused() {
    trial.chair().get(trial.path("looks/3/reports/closed.pdf")).expect(404);
    trial.sponsor().get(trial.path("looks/0/reports/open.html")).expect(404);
    assertThat(
            trial
                .chair()
                .get(trial.path(REPORTS + "closed.html?codedArm=true"))
                .expect(400)
                .detail())
        .contains("codedArms");
  }

  @Test
  void laterLooksAndCorrectionsLeaveAReportAsItWas() {
    MonitoredTrial later = MonitoredTrial.drs(Server.shared(), 1);
    Client reader = later.trial().auditor();
    byte[] closed = reader.get(later.path("looks/1/reports/closed.pdf")).ok().bytes();
    String open = reader.get(later.path("looks/1/reports/open.html")).ok().text();

    later
        .upload(
            SampleTrial.drs().replace(",argon,", ",green,"),
            "completeThrough=1975-07-01&reason=renamed")
        .ok();
    later.awaitLooks(2);

    assertThat(reader.get(later.path("looks/2/reports/closed.html")).ok().text()).contains("green");
    assertThat(reader.get(later.path("looks/1/reports/closed.pdf")).ok().bytes()).isEqualTo(closed);
    assertThat(reader.get(later.path("looks/1/reports/open.html")).ok().text())
        .isEqualTo(open)
        .contains("argon");
  }

  @Test
  void thePackagedCommandWritesAPdfWithoutTheMachinesFontsAndLoadsNothingUnasked(
      @TempDir Path folder) throws Exception {
    Path pdf = folder.resolve("closed.pdf");
    assertThat(loadedClasses(folder, "--report", pdf.toString()))
        .contains("org.pemax.report.")
        .doesNotContain("sun.font.", "FileSystemFontProvider");
    assertThat(ReportText.of(Files.readAllBytes(pdf))).contains("CLOSED", "At risk: control");
    assertThat(loadedClasses(folder))
        .contains("org.pemax.engine.")
        .doesNotContain("org.pemax.report.", "openhtmltopdf");
  }

  private static String loadedClasses(Path folder, String... options) throws Exception {
    Path log = Files.createTempFile(folder, "classes", ".txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-verbose:class",
            "-jar",
            "target/quarkus-app/quarkus-run.jar",
            "analyze",
            Fixtures.data("drs.csv").toString()));
    command.addAll(List.of(options));
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor())
        .isZero();
    return Files.readString(log);
  }
}

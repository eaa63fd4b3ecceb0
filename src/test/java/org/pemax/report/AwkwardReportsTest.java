package org.pemax.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.analysis.FileAnalysis;
import org.pemax.analysis.Guidance;
import org.pemax.analysis.LookFindings;
import org.pemax.engine.CompletedLook;
import org.pemax.engine.LookEngine;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.protocol.Schedule;
import org.pemax.report.document.Document;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.effects.Effects;
import org.pemax.testing.SmallTrials;

/** Whatever a look can be, both reports render and stay on the paper. */
class AwkwardReportsTest {
  /** A4 less its right margin of 15 mm, in points, with a little for rounding. */
  private static final float RIGHT_EDGE = 555;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"looks": [{"cutoff": 1}]} | 1,treatment,5,1,1;1,control,5,2,1 | No member had entered
          {} | 1,treatment,0,3,0;1,control,0,2,0 | no statistic could be used
          {"looks": [{"cutoff": 4}]} | 1,treatment,0,3,1;2,control,5,2,1 | One arm has no members
          {} | 1,treatment,0,0,1;1,control,0,0,1 | no statistic could be used
          {"sides": 1, "paired": false, "statistics": [{"type": "log-rank"}]} | 1,treatment,2020-01-01,1,1;1,control,2020-01-01,2,1 | ignores the pairing
          """)
  void degenerateLooks(String protocol, String rows, String expected) throws IOException {
    SampleTrial trial =
        SampleTrial.of(protocol, "pair,arm,entry,time,event\n" + rows.replace(';', '\n'));
    assertThat(render(trial, "t")).contains(expected);
  }

  @Test
  void noEntryTimes() throws IOException {
    String csv = SampleTrial.drs().replaceAll("entry,|\\d{4}-\\d\\d-\\d\\d,", "");
    assertThat(render(SampleTrial.of("{}", csv), "t"))
        .contains("Cut-off: none (all data)", "no entry times");
  }

  @Test
  void fiftyLooksOfFourStatisticsCombined() throws IOException {
    Protocol protocol =
        Protocol.parse(
            """
            {"information": {"calendar": {"start": 0, "end": 25}}, "looks": %s,
             "boundaryMethod": "plain", "draws": 100, "combination": [1, 1, 0.5, 0.5],
             "statistics": [{"type": "log-rank"}, {"type": "kaplan-meier"},
               {"type": "log-rank", "weight": "fleming-harrington", "rho": 1, "horizon": 9},
               {"type": "fixed-time", "time": 3}]}
            """
                .formatted(
                    IntStream.rangeClosed(1, 50)
                        .mapToObj(i -> "{\"cutoff\": " + i / 2.0 + "}")
                        .toList()));
    Dataset data = Dataset.of(SmallTrials.random(1, 40, true));
    // Only the engine runs: fifty looks' repeated p-values would take most of this test's time.
    List<CompletedLook> looks = new ArrayList<>();
    for (Schedule.Cut cut : new Schedule(protocol, data).cuts()) {
      looks.add(
          LookEngine.run(
              protocol, looks, FileAnalysis.snapshot(protocol, data, cut.cutoff()), cut.last()));
    }
    Effects effects = Effects.of(Snapshot.all(data), protocol.statistics());
    Guidance none = new Guidance(null, null, null, null, null, null, List.of());
    List<LookFindings> findings =
        looks.stream()
            .map(look -> new LookFindings(look.result(), effects, none, List.of()))
            .toList();
    assertThat(
            render(
                new SampleTrial(protocol, data, new FileAnalysis(findings, List.of(), List.of())),
                "t"))
        .contains(
            "Look 50 of 50", "Combined value", "Looks before look 46", "boundaries are not solved");
  }

  @Test
  void usersTextStaysTextHoweverLongOrStrange() throws IOException {
    String markup = "</text></style><script>alert(1)</script><img src=x>&amp;";
    String word = "W".repeat(150);
    StringBuilder csv = new StringBuilder("pair,arm,time,event," + markup + "," + word);
    IntStream.range(0, 40).forEach(column -> csv.append(",c").append(column));
    for (int row = 0; row < 40; row++) {
      csv.append(
          "\n%s,%s,%s,1,%s,%s"
              .formatted(row / 2, row % 2 == 0 ? markup : word, 1 + row * 7 % 11, markup, word));
      csv.append(("," + row / 2).repeat(40));
    }
    SampleTrial trial =
        SampleTrial.of(
            Json.write(Map.of("arms", Map.of("treatment", markup, "control", word))),
            csv.toString());
    String title = markup + " 試験 😀 \0 \uD800 " + word;

    assertThat(render(trial, title)).contains("<script>alert(1)</script>", "c39");
    String html = trial.closed(title).html();
    assertThat(ReportText.elements(html, "script")).isEmpty();
    assertThat(ReportText.elements(html, "img")).isEmpty();
    assertThat(ReportText.elements(html, "h1").get(0).getTextContent())
        .startsWith(markup + " 試験 😀");
  }

  /** The text of the closed PDF. */
  private static String render(SampleTrial trial, String title) throws IOException {
    Document closed = trial.closed(title);
    for (Document report : List.of(trial.open(title), closed)) {
      assertThat(ReportText.elements(report.html(), "section")).isNotEmpty();
      assertThat(report.html()).doesNotContain("NaN", "Infinity", "null<", "null.");
    }
    byte[] pdf = closed.render(Document.Format.PDF);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          if (letter.getEndX() > RIGHT_EDGE) {
            throw new AssertionError("Text runs off page " + getCurrentPageNo());
          }
        }
      }.getText(document);
    }
    return ReportText.of(pdf);
  }
}

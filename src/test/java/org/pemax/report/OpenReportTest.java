package org.pemax.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pemax.report.document.Document;

class OpenReportTest {
  private static final String PROTOCOL =
      "{\"information\": {\"events\": 155}, \"looks\": [{\"cutoff\": \"1976-07-01\"}]}";

  @Test
  void dependsOnThePooledDataAlone() {
    // Swapping the arms in every other pair removes the effect and leaves the pooled data.
    String mixed =
        SampleTrial.drs()
            .lines()
            .map(line -> line.matches("\\d*[02468],.*") ? SampleTrial.swapped(line) : line)
            .collect(Collectors.joining("\n"));
    SampleTrial crossing = SampleTrial.of(PROTOCOL, SampleTrial.drs());
    SampleTrial level = SampleTrial.of(PROTOCOL, mixed);
    assertThat(crossing.analysis().looks().get(0).result().crossed()).isTrue();
    assertThat(level.analysis().looks().get(0).result().crossed()).isFalse();

    assertThat(level.open("t").html())
        .isEqualTo(crossing.open("t").html())
        .doesNotContainIgnoringCase("treatment", "control", "cross", "favour", "closed", "warning");
    byte[] pdf = level.open("t").render(Document.Format.PDF);
    assertThat(pdf).isEqualTo(crossing.open("t").render(Document.Format.PDF));
    assertThat(ReportText.pages(pdf)).allMatch(page -> page.contains("OPEN Cut-off 1976-07-01"));
  }

  @Test
  void countsOnlyWhatWasKnownAtTheCutoff() {
    String csv =
        """
        pair,arm,entry,time,event,site
        1,treatment,0,4,1,north
        1,control,0,20,1,north
        2,treatment,2,3,0,south
        2,control,2,30,0,south
        3,control,7,9,1,
        4,treatment,11,1,1,later
        """;
    String html = SampleTrial.of("{\"looks\": [{\"cutoff\": 10}]}", csv).open("t").html();
    // By hand: the times at the cut-off are 4 (the event), 10, 3, 8 and 3.
    assertThat(ReportText.rows(html))
        .contains(
            List.of("Complete pairs (two members)", "2 (66.7%)"),
            List.of("With an event", "1 (20.0%)"),
            List.of("Follow-up, median (quartiles)", "4 (3 to 8)"),
            List.of("Follow-up, total", "28"),
            List.of("First and latest entry", "0 and 7"),
            List.of("Latest event", "4"),
            List.of("Event-free, followed to the cut-off", "3 (75.0%)"),
            List.of("Event-free, last seen before it", "1 (25.0%)"),
            List.of("Missing", "1 (20.0%)"),
            List.of("10", "5", "1"));
    assertThat(html).doesNotContain("later");
  }

  @Test
  void leavesOutColumnsThatRepeatTheAllocationAndListsNoIdentifiers() {
    StringBuilder csv = new StringBuilder("pair,arm,time,event,regimen,dose,chart,sex\n");
    for (int pair = 0; pair < 30; pair++) {
      csv.append("%s,treatment,5,1,laser,%s,secret%s,f\n".formatted(pair, 10 + pair, pair));
      csv.append(
          "%s,control,6,0,sham,,secret%s,%s\n".formatted(pair, pair, pair % 2 == 0 ? "f" : "m"));
    }
    assertThat(SampleTrial.of("{}", csv.toString()).open("t").html())
        .contains(">sex<", ">chart<")
        .doesNotContain("regimen", "laser", "dose", "secret");
  }
}

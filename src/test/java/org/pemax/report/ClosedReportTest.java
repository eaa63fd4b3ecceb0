package org.pemax.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pemax.input.Figures;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Document;
import org.pemax.report.summary.Words;
import org.pemax.simulation.conditional.ConditionalPower;
import org.pemax.stats.method.SupportiveResult;
import org.pemax.testing.Fixtures;

class ClosedReportTest {
  private static final JsonNode PAIRED = Fixtures.reference("looks-drs-five-looks.json");
  private static final JsonNode UNPAIRED = Fixtures.reference("looks-drs-five-looks-unpaired.json");
  private static final String TITLE = "Étude Łódź Μελέτη Исследование";

  private static Document report;
  private static byte[] pdf;

  @BeforeAll
  static void analyse() {
    Protocol protocol =
        Protocol.parse(PAIRED.get("protocol").toString())
            .with(
                "supportive",
                List.of(
                    Map.of("method", "hazard-ratio"),
                    Map.of("method", "log-rank", "covariates", List.of("absent"))));
    report = SampleTrial.of(Json.write(protocol), SampleTrial.drs()).closed(TITLE);
    pdf = report.render(Document.Format.PDF);
  }

  @Test
  void everyPageCarriesTheMarkTheTrialTheCutoffAndItsNumber() {
    List<String> pages = ReportText.pages(pdf);
    assertThat(pages).hasSizeGreaterThan(5);
    for (int page = 1; page <= pages.size(); page++) {
      assertThat(pages.get(page - 1))
          .contains("CLOSED", TITLE, "Cut-off 1982-01-01", "Page " + page + " of " + pages.size());
    }
  }

  @Test
  void startsWithThePlainSentenceAndTheFirstCrossing() {
    // The figures are those of the reference file.
    assertThat(ReportText.pages(pdf).get(0))
        .contains(
            "Look 5 of 5: the boundary was crossed in favour of treatment (5.13 against 2.15).")
        .contains("Look 2 of 5: the boundary was crossed", "First crossed at look 2");
  }

  @Test
  void theTableOfLooksAgreesWithBothReferences() {
    List<List<String>> rows = ReportText.rows(section("looks"));
    for (int look = 0; look < 5; look++) {
      List<String> row = rows.get(look + 2);
      assertThat(row.get(0)).isEqualTo(look == 0 ? "1" : (look + 1) + " ←");
      assertAgrees(row.subList(4, 7), PAIRED.at("/expected/looks/" + look));
      assertAgrees(row.subList(7, 10), UNPAIRED.at("/expected/looks/" + look));
    }
  }

  @Test
  void theGainFromPairingIsTheRatioOfTheReferenceVariances() {
    String error = "/expected/looks/4/statistics/0/standardError";
    double ratio = UNPAIRED.at(error).asDouble() / PAIRED.at(error).asDouble();
    assertThat(ReportText.rows(section("pairing")).get(2))
        .startsWith("PWLR")
        .endsWith(Figures.fixed(ratio * ratio, 2));
  }

  @Test
  void curvesAndSummariesAgreeWithR() {
    // survfit(Surv(time, event) ~ arm, conf.type = "log-log"), quantile() and table() on drs.csv.
    assertThat(ReportText.rows(report.html()))
        .contains(
            List.of("500", "153", "0.832", "0.771 to 0.878", "133", "0.709", "0.639 to 0.768"),
            List.of("1500", "71", "0.699", "0.624 to 0.763", "49", "0.454", "0.376 to 0.529"),
            List.of("With an event", "54 (27.4%)", "101 (51.3%)", "155 (39.3%)"),
            List.of("Median (quartiles)", "16 (10 to 30)", "16 (10 to 30)", "16 (10 to 30)"),
            List.of("argon", "97 (49.2%)", "97 (49.2%)", "194 (49.2%)"));
  }

  @Test
  void namesTheConventionAndMarksWhatIsNotAdjusted() {
    assertThat(ReportText.of(pdf))
        .contains(
            "per-side convention", "Repeated 95% interval", "Stage-wise p", "Look 2 crossed early")
        .contains(SupportiveResult.CAUTION, "Marginal hazard ratio", "This analysis failed")
        .contains("no signature and no audit checkpoint");
  }

  @Test
  void conditionalPowerStandsWithItsAssumptionsAndTheFutilityRule() {
    SampleTrial trial = SampleTrial.of(CodedReportTest.FORECAST, SampleTrial.drs());
    ConditionalPower power = trial.analysis().looks().get(0).guidance().conditionalPower();
    String html = trial.closed("t").html();
    assertThat(ReportText.elements(html, "body").get(0).getTextContent())
        .contains(power.assumptions());
    assertThat(ReportText.rows(html))
        .contains(List.of("Futility rule (non-binding)", "Not met"))
        .anyMatch(
            row ->
                row.contains("No effect")
                    && row.contains(Words.percent(power.noEffect().probability())));
  }

  @Test
  void theSameReportGivesTheSameBytes() {
    assertThat(report.render(Document.Format.PDF)).isEqualTo(pdf);
  }

  @Test
  void everyChartHasATitleAndNothingNeedsAnotherFile() {
    String html = report.html();
    assertThat(ReportText.elements(html, "svg"))
        .filteredOn(svg -> svg.getAttribute("role").equals("img"))
        .hasSize(6)
        .allMatch(svg -> svg.getFirstChild().getNodeName().equals("title"));
    assertThat(html).doesNotContain("<script", " style=", " src=", "url(", "@import", "<link");
    assertThat(ReportText.elements(html, "a"))
        .allMatch(link -> link.getAttribute("href").startsWith("#"));
  }

  private static String section(String id) {
    return report.sections().stream()
        .filter(section -> section.id().equals(id))
        .findAny()
        .orElseThrow()
        .html();
  }

  private static void assertAgrees(List<String> cells, JsonNode look) {
    assertThat(cells.get(0)).isEqualTo(Figures.fixed(look.at("/statistics/0/z").asDouble(), 3));
    assertThat(cells.get(1)).isEqualTo(Figures.fixed(look.at("/statistics/1/z").asDouble(), 3));
    assertThat(Double.parseDouble(cells.get(2)))
        .isCloseTo(look.get("boundary").asDouble(), within(0.003));
  }
}

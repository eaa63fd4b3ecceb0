package org.pemax.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pemax.engine.LookResult;
import org.pemax.protocol.Protocol;
import org.pemax.report.chart.AccrualChart;
import org.pemax.report.chart.PowerChart;
import org.pemax.report.chart.SurvivalChart;
import org.pemax.report.summary.Accrual;
import org.pemax.report.summary.ArmNames;
import org.pemax.report.summary.LookSentence;
import org.pemax.simulation.Estimate;
import org.pemax.simulation.PowerCurve;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;
import org.pemax.stats.data.TimeUnit;
import org.pemax.stats.effects.YearsOfLifeSaved;
import org.w3c.dom.Element;

class ChartsTest {
  private static final Protocol PROTOCOL = Protocol.defaults();
  private static final ArmNames ARMS = ArmNames.labelled(PROTOCOL);

  @Test
  void aChartDoesNotGrowWithTheTrial() {
    int size = 200_000;
    Random random = new Random(1);
    boolean[] treated = new boolean[size];
    boolean[] event = new boolean[size];
    for (int member = 0; member < size; member++) {
      treated[member] = member % 2 == 0;
      event[member] = random.nextBoolean();
    }
    int[] pairs = IntStream.range(0, size).map(member -> member / 2).toArray();
    Dataset.Columns columns =
        new Dataset.Columns(
            pairs, treated, random.doubles(size).toArray(), random.doubles(size).toArray(), event);
    Snapshot snapshot =
        Snapshot.cut(
            Dataset.unnamed(columns, Dataset.Entries.NUMBERS), CalendarTime.of(2), TimeScale.DAYS);
    YearsOfLifeSaved saved = YearsOfLifeSaved.of(snapshot, 0.9);

    assertThat(SurvivalChart.of(snapshot.table(), saved, TimeUnit.DAYS, ARMS).html().length())
        .isLessThan(150_000);
    assertThat(AccrualChart.of(Accrual.of(snapshot, TimeScale.DAYS), PROTOCOL).html().length())
        .isLessThan(30_000);
  }

  @Test
  void powerCurvesDifferByDashesAndComeWithTheirNumbers() {
    PowerCurve curve =
        new PowerCurve(
            PowerCurve.Axis.PAIRS,
            List.of(100.0, 200.0),
            List.of(
                new PowerCurve.Series(
                    "PEMAX", true, List.of(new Estimate(0.5, 0.005), new Estimate(1, 0))),
                new PowerCurve.Series(
                    "EMAX", false, List.of(new Estimate(0, 0), new Estimate(0.8, 0.004)))));
    String html = "<div>" + PowerChart.of(curve, false).folded().html() + "</div>";

    assertThat(ReportText.rows(html)).contains(List.of("100", "0.500 (0.005)", "0.000 (0.000)"));
    Element plot = ReportText.elements(html, "svg").get(0);
    assertThat(plot.getElementsByTagName("circle").getLength()).isEqualTo(4);
    // The plot spans x 62 to 654 and y 328 to 28, so a power of 0.5 stands at 178.
    assertThat(html).containsSubsequence("stroke-dasharray", "points=\"62.0,178.0 654.0,28.0\"");
    assertThat(PowerChart.of(curve, true).html()).contains("Type I error by number of pairs");
  }

  @Test
  void aNearMissShowsEnoughDecimals() {
    LookResult look =
        new LookResult(
            1, null, true, 1, 2, 1, 1, 0.05, 0.05, List.of(), 3.1568, 3.1571, 0.0, 1, false, null,
            List.of(), List.of(), 1, "1");
    assertThat(LookSentence.of(PROTOCOL, look, ARMS))
        .isEqualTo("Look 1 of 1: the boundary was not crossed (3.1568 against 3.1571).");
  }
}

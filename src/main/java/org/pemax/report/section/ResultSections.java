package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.report.chart.AlphaChart;
import org.pemax.report.chart.BoundaryChart;
import org.pemax.report.chart.CorrelationChart;
import org.pemax.report.chart.SurvivalChart;
import org.pemax.report.document.Block;
import org.pemax.report.document.Section;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.LookSentence;
import org.pemax.report.summary.Words;

/** What the look found, and the charts behind it. */
public record ResultSections(ClosedLook look) {
  public Section finding() {
    LookResult result = look.result();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.lead(LookSentence.of(look.protocol(), result, look.arms())));
    earlierCrossing().ifPresent(sentence -> blocks.add(Block.paragraph(sentence)));
    blocks.add(Block.notice("Warnings", result.warnings()));
    blocks.addAll(boundary().blocks());
    return new Section("finding", "Finding", blocks);
  }

  public Optional<String> earlierCrossing() {
    return look.firstCrossing()
        .filter(first -> first.look() < look.result().look())
        .map(
            first ->
                "The first crossing came earlier. "
                    + LookSentence.of(look.protocol(), first, look.arms()));
  }

  /** The figures behind the finding, for a page that shows its sentence and warnings itself. */
  public Section boundary() {
    LookResult result = look.result();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            "The look has %s among %s, which is %s of the planned information. %s"
                .formatted(
                    Figures.count(result.events(), "event"),
                    Figures.count(result.members(), "member"),
                    Words.percent(result.informationFraction()),
                    result.finalLook()
                        ? "It is final."
                        : "The boundary guides the board; it does not by itself stop the trial.")));
    blocks.add(BoundaryChart.of(look.protocol(), look.results(), look.arms()).figure());
    blocks.add(statistics());
    blocks.add(
        Block.note(
            look.protocol().statistics().stream()
                .map(one -> one.label() + " is " + MethodsSection.describe(one, look.unit()) + ".")
                .collect(Collectors.joining(" "))));
    return new Section("boundary", "Finding", blocks);
  }

  public Section survival() {
    return new Section(
        "survival",
        "Time to the event",
        SurvivalChart.of(
            look.snapshot().table(),
            look.findings().effects().yearsOfLifeSaved(),
            look.unit(),
            look.arms()));
  }

  public Section alpha() {
    return new Section("alpha", "Alpha spent", AlphaChart.of(look.protocol(), look.results()));
  }

  public Section correlation() {
    return new Section("correlation", "Correlation", CorrelationChart.of(look.results()));
  }

  private Table statistics() {
    Table table =
        new Table(
            "The statistics at this look",
            Table.Layout.NAMED,
            List.of(
                "Statistic",
                "Value",
                "Standard error",
                "z",
                "Up to (" + Names.of(look.unit()) + ")"));
    for (StatisticResult statistic : look.result().statistics()) {
      table.row(
          statistic.label(),
          Words.amount(look.arms().signed(statistic.value())),
          Words.amount(statistic.standardError()),
          statistic.z() == null ? "left out" : Figures.fixed(look.arms().signed(statistic.z()), 3),
          Words.amount(statistic.horizon()));
    }
    return table;
  }
}

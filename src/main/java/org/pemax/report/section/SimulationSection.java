package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.planning.CheckResult;
import org.pemax.report.chart.PowerChart;
import org.pemax.report.document.Block;
import org.pemax.report.document.Table;
import org.pemax.report.summary.Outline;
import org.pemax.report.summary.SimulationSummary;
import org.pemax.report.summary.SizeSummary;
import org.pemax.simulation.Design;
import org.pemax.simulation.PowerCurve;
import org.pemax.simulation.SimulationResult;
import org.pemax.simulation.SizeResult;
import org.pemax.stats.method.ResultTable;

/** Simulated results as blocks for a page. */
public final class SimulationSection {
  private SimulationSection() {}

  public static Block of(Design design, SimulationResult result) {
    PowerCurve curve = result.curve();
    return of(
        SimulationSummary.of(design, result),
        design,
        curve == null ? null : PowerChart.of(curve, result.noEffect()).folded());
  }

  public static Block of(Design design, SizeResult result) {
    return of(SizeSummary.of(result), design, null);
  }

  public static List<Block> of(Design design, CheckResult check) {
    SimulationResult power = check.power();
    Block typeOneError = of(design.withNoEffect(), check.typeOneError());
    return power == null ? List.of(typeOneError) : List.of(typeOneError, of(design, power));
  }

  private static Block of(Outline outline, Design design, @Nullable Block chart) {
    List<Block> blocks = new ArrayList<>(List.of(Block.lead(outline.headline())));
    outline.sentences().forEach(sentence -> blocks.add(Block.paragraph(sentence)));
    blocks.add(Block.notice("Note", outline.warnings()));
    if (chart != null) {
      blocks.add(chart);
    }
    for (ResultTable source : outline.tables()) {
      Table table = new Table(source.title(), Table.Layout.NAMED, source.headings());
      source.rows().forEach(row -> table.row(row, false));
      blocks.add(table);
    }
    blocks.add(Block.subheading("Assumptions"));
    blocks.add(ScenarioFacts.of(design));
    return out -> {
      out.open("div", "class", "report-section");
      blocks.forEach(block -> block.write(out));
      out.close();
    };
  }
}

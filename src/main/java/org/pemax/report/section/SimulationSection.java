package org.pemax.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
    return of(SimulationSummary.of(design, result), result.curve());
  }

  public static Block of(SizeResult result) {
    return of(SizeSummary.of(result), null);
  }

  public static List<Block> of(Design design, CheckResult check) {
    return Stream.of(check.typeOneError(), check.power())
        .filter(Objects::nonNull)
        .map(result -> of(design, result))
        .toList();
  }

  private static Block of(Outline outline, @Nullable PowerCurve curve) {
    List<Block> blocks = new ArrayList<>(List.of(Block.lead(outline.headline())));
    outline.sentences().forEach(sentence -> blocks.add(Block.paragraph(sentence)));
    blocks.add(Block.notice("Note", outline.warnings()));
    if (curve != null) {
      blocks.add(PowerChart.of(curve, null).folded());
    }
    for (ResultTable source : outline.tables()) {
      Table table = new Table(source.title(), Table.Layout.NAMED, source.headings());
      source.rows().forEach(row -> table.row(row, false));
      blocks.add(table);
    }
    return out -> blocks.forEach(block -> block.write(out));
  }
}

package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pemax.engine.LookResult;
import org.pemax.input.Figures;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Table;
import org.pemax.report.summary.Words;

/** The alpha spent at the looks, against the protocol's spending function. */
public final class AlphaChart {
  private static final int SAMPLES = 100;

  private AlphaChart() {}

  public static Chart of(Protocol protocol, List<LookResult> looks) {
    Plot plot =
        new Plot(
            Axis.rounded("Information fraction", 0, 1),
            Axis.rounded("Cumulative alpha", 0, protocol.alpha()),
            150,
            0);
    plot.line(
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> (double) i / SAMPLES)
            .map(fraction -> new Point(fraction, planned(protocol, fraction)))
            .toList(),
        Pen.PLAN);
    Table table =
        new Table(
            "Alpha by look",
            Table.Layout.FIGURES,
            List.of("Look", "Information", "Planned in all", "Spent in all", "Spent at this look"));
    List<Point> spent = new ArrayList<>();
    for (LookResult look : looks) {
      spent.add(new Point(look.informationFraction(), look.alphaCumulative()));
      table.row(
          Integer.toString(look.look()),
          Words.percent(look.informationFraction()),
          Figures.probability(planned(protocol, look.informationFraction())),
          Figures.probability(look.alphaCumulative()),
          Figures.probability(look.alphaSpent()));
    }
    plot.line(spent, Pen.series(0));
    return new Chart(
            "Alpha spent against the plan",
            "A final look spends all that is left. A look with no boundary spends nothing, and its"
                + " share carries forward.",
            List.of(plot.canvas()),
            table)
        .key(Pen.series(0), "Spent by each look")
        .key(Pen.PLAN, "Plan: " + protocol.spending().describe());
  }

  private static double planned(Protocol protocol, double fraction) {
    return protocol.spending().cumulative(fraction, protocol.alpha(), protocol.sides());
  }
}

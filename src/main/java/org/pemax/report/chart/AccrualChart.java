package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pemax.input.Names;
import org.pemax.protocol.Information;
import org.pemax.protocol.Protocol;
import org.pemax.report.document.Table;
import org.pemax.report.summary.Accrual;
import org.pemax.report.summary.Words;
import org.pemax.stats.data.CalendarTime;

/** Members entered and events over calendar time, pooled. */
public final class AccrualChart {
  private static final int TABLE_ROWS = 6;
  private static final int PANEL = 110;

  private AccrualChart() {}

  public static Chart of(Accrual accrual, Protocol protocol) {
    List<Accrual.Count> counts = accrual.counts();
    CalendarTime first = counts.get(0).at();
    Accrual.Count last = counts.get(counts.size() - 1);
    Axis x =
        first.dated()
            ? Axis.dates(first.date(), last.at().date())
            : Axis.exact(
                "Calendar time (" + Names.of(protocol.layout().timeUnit()) + ")",
                first.value(),
                last.at().value());
    Information information = protocol.information();
    Integer planned = information == null ? null : information.events();
    int mostEvents = Math.max(last.events(), planned == null ? 0 : planned);
    Plot members = new Plot(x, Axis.counts("Members entered", last.members()), PANEL, 0);
    Plot events = new Plot(x, Axis.counts("Events", mostEvents), PANEL, 0);
    members.line(trace(counts, Accrual.Count::members), Pen.PLAIN);
    events.line(trace(counts, Accrual.Count::events), Pen.PLAIN);
    Chart chart =
        new Chart(
            "Accrual and events over calendar time",
            "Running totals of all members, up to the cut-off. An event stands at the time when it"
                + " happened, whenever it was reported.",
            List.of(members.canvas(), events.canvas()),
            numbers(counts, x.title()));
    if (planned != null) {
      events.level(planned, Pen.PLAN);
      chart.key(Pen.PLAIN, "Observed").key(Pen.PLAN, "Planned events (" + planned + ")");
    }
    return chart;
  }

  private static List<Point> trace(
      List<Accrual.Count> counts, Function<Accrual.Count, Integer> total) {
    List<Point> points = new ArrayList<>(List.of(new Point(counts.get(0).at().value(), 0)));
    counts.forEach(count -> points.add(new Point(count.at().value(), total.apply(count))));
    return Plot.steps(points);
  }

  private static Table numbers(List<Accrual.Count> counts, String time) {
    Table table =
        new Table(
            "Running totals", Table.Layout.FIGURES, List.of(time, "Members entered", "Events"));
    IntStream.rangeClosed(1, TABLE_ROWS)
        .mapToObj(row -> counts.get(row * (counts.size() - 1) / TABLE_ROWS))
        .distinct()
        .forEach(
            count ->
                table.row(
                    Words.calendar(count.at()),
                    Integer.toString(count.members()),
                    Integer.toString(count.events())));
    return table;
  }
}

package org.pemax.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.input.Figures;
import org.pemax.report.chart.Canvas.Anchor;
import org.pemax.report.document.Table;

/** The lower triangle of the estimated correlation over statistics and looks. */
public final class CorrelationChart {
  /** More than this does not fit across a page as a table. */
  private static final int MOST_ROWS = 20;

  private static final int LEFT = 40;
  private static final int CELL = 30;
  private static final int LINE = 19;

  private CorrelationChart() {}

  /** Of a long trial it shows the latest looks, and says so. */
  public static Chart of(List<LookResult> looks) {
    List<StatisticResult> statistics = looks.get(0).statistics();
    int count = statistics.size();
    int skipped = Math.max(0, looks.size() - MOST_ROWS / count);
    List<List<@Nullable Double>> matrix = JointMatrix.recorded(looks).asEstimated();
    int start = skipped * count;
    List<String> names =
        IntStream.range(start, matrix.size())
            .mapToObj(i -> (i / count + 1) + letter(i % count))
            .toList();
    Canvas canvas = new Canvas(Canvas.WIDTH, (names.size() + 1) * LINE + 2);
    List<String> headings = new ArrayList<>(List.of("Look"));
    headings.addAll(names);
    Table table = new Table("Estimated correlations", Table.Layout.DENSE, headings);
    for (int row = 0; row < names.size(); row++) {
      String name = names.get(row);
      canvas.text(new Point(LEFT - 6, row * LINE + 14), Anchor.END, Pen.MUTED, name);
      canvas.text(
          new Point(centre(row, 0).x(), names.size() * LINE + 15), Anchor.MIDDLE, Pen.MUTED, name);
      List<String> cells = new ArrayList<>(List.of(name));
      for (int column = 0; column < names.size(); column++) {
        Double value = matrix.get(start + row).get(start + column);
        cells.add(column > row ? "" : Figures.fixed(value, 2));
        if (column <= row) {
          drawCell(canvas, centre(column, row), value);
        }
      }
      table.row(cells, false);
    }
    String key =
        IntStream.range(0, count)
            .mapToObj(s -> letter(s) + " is " + statistics.get(s).label())
            .collect(Collectors.joining("; "));
    return new Chart(
        "Correlation between statistics and looks",
        "The number is the look; %s. A larger, darker square is a stronger correlation; a ring marks a negative one, and a dash a statistic that was left out.%s"
            .formatted(
                key,
                skipped == 0
                    ? ""
                    : " Looks before look "
                        + (skipped + 1)
                        + " are not shown; each look's record holds all its covariances."),
        List.of(canvas),
        table);
  }

  private static void drawCell(Canvas canvas, Point centre, @Nullable Double value) {
    if (value == null) {
      canvas.text(new Point(centre.x(), centre.y() + 4), Anchor.MIDDLE, Pen.MUTED, "-");
      return;
    }
    double size = Math.min(1, Math.abs(value));
    canvas.square(centre, 1 + 7.5 * size, Pen.INK, 0.5 + 0.5 * size * size);
    if (value < 0) {
      canvas.marker(centre, new Pen(Pen.MUTED, "", Pen.Marker.RING));
    }
  }

  private static Point centre(int column, int row) {
    return new Point(LEFT + (column + 0.5) * CELL, (row + 0.5) * LINE);
  }

  private static String letter(int statistic) {
    return Character.toString('a' + statistic);
  }
}

package org.pemax.study.papers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.Member;
import org.pemax.testing.Fixtures;

/** Prints our figures beside those of a published table, row by row, as Markdown. */
final class PublishedTable {
  private static final double FAR = 3;

  private final JsonNode table;
  private final int replicates;
  private int row;
  private int cells;
  private int far;
  private double ourSum;
  private double theirSum;

  /** A simulated figure, with the standard deviation that one trial gives it. */
  record Figure(double value, double deviation) {
    static <T> Figure rate(List<T> trials, ToDoubleFunction<T> z, double critical) {
      double rate = trials.stream().filter(one -> z.applyAsDouble(one) > critical).count();
      rate /= trials.size();
      return new Figure(rate, Math.sqrt(rate * (1 - rate)));
    }
  }

  PublishedTable(String name, int replicates, List<String> headings) {
    table = Fixtures.reference("published-simulations.json").get(name);
    this.replicates = replicates;
    System.out.printf("%n%s (%s trials a cell here)%n%n", table.get("source").asText(), replicates);
    System.out.println("| " + String.join(" | ", headings) + " |");
    System.out.println("| --- ".repeat(headings.size()) + "|");
  }

  /** A member who is censored at the earlier of two times. */
  static Member member(int unit, int place, Arm arm, double time, double censoring) {
    return new Member(
        "" + unit, "" + place, arm, null, Math.min(time, censoring), time <= censoring, Map.of());
  }

  /** Figures past the paper's own columns are shown alone. */
  void add(String label, List<Figure> ours) {
    JsonNode theirs = table.get("rows").get(row++);
    StringBuilder line = new StringBuilder("| " + label + " |");
    for (int column = 0; column < ours.size(); column++) {
      Figure figure = ours.get(column);
      double error = figure.deviation / Math.sqrt(replicates);
      line.append(String.format(Locale.ROOT, " %.3f +-%.3f", figure.value, error));
      if (column < theirs.size()) {
        line.append(compare(figure, theirs.get(column).asDouble()));
      }
      line.append(" |");
    }
    System.out.println(line);
  }

  void finish() {
    System.out.printf(
        Locale.ROOT,
        "%n%s of %s cells agree within three combined errors. Mean: ours %.4f, the paper's %.4f.%n",
        cells - far,
        cells,
        ourSum / cells,
        theirSum / cells);
  }

  /** A test that the data cannot support does not reject. */
  static double orNaN(DoubleSupplier z) {
    try {
      return z.getAsDouble();
    } catch (NotEstimableException e) {
      return Double.NaN;
    }
  }

  private String compare(Figure ours, double theirs) {
    double theirReplicates = table.get("replicates").asDouble();
    double combined = ours.deviation * Math.sqrt(1.0 / replicates + 1 / theirReplicates);
    boolean differs = Math.abs(ours.value - theirs) > FAR * combined;
    cells++;
    far += differs ? 1 : 0;
    ourSum += ours.value;
    theirSum += theirs;
    return String.format(
        Locale.ROOT,
        " (%.3f +-%.3f)%s",
        theirs,
        ours.deviation / Math.sqrt(theirReplicates),
        differs ? " !" : "");
  }
}

package org.pemax.report.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pemax.stats.data.Snapshot;

/** One covariate of a snapshot's members, which gives the same lines for any group of them. */
public final class Covariate {
  private static final int MOST_LEVELS = 12;

  /** A number with at most this many values is shown as categories. */
  private static final int MOST_CODES = 3;

  private static final int MOST_DISTINCT = 1000;
  private static final int LONGEST_TEXT = 120;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,18}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** A covariate in one group of members. */
  public record Summary(String name, List<Line> lines) {}

  /** A category or a measure, with its value as printed. */
  public record Line(String label, String value) {}

  private final Snapshot snapshot;
  private final String name;

  /** For each text, the bit of each arm in which it occurs. Stops growing at its limit. */
  private final Map<String, Integer> armsOfText = new HashMap<>();

  private boolean numeric = true;
  private int armsWithValues;
  private int armsWithout;

  private Covariate(Snapshot snapshot, String name) {
    this.snapshot = snapshot;
    this.name = name;
    for (int member = 0; member < snapshot.size(); member++) {
      String text = text(member);
      int arm = snapshot.treated(member) ? 1 : 2;
      if (text.isEmpty()) {
        armsWithout |= arm;
        continue;
      }
      armsWithValues |= arm;
      numeric = numeric && (armsOfText.containsKey(text) || NUMBER.matcher(text).matches());
      if (armsOfText.size() < MOST_DISTINCT) {
        armsOfText.merge(text, arm, (one, other) -> one | other);
      }
    }
  }

  /**
   * In alphabetical order, without those that only repeat the allocation, such as ADaM's TRTA or a
   * dose given in one arm: their pooled counts would be counts by arm.
   */
  public static Stream<Covariate> of(Snapshot snapshot) {
    return snapshot.data().covariateNames().stream()
        .map(name -> new Covariate(snapshot, name))
        .filter(covariate -> covariate.armsWithValues != 0 && !covariate.repeatsAllocation());
  }

  public Summary summary(IntPredicate included) {
    int[] members = IntStream.range(0, snapshot.size()).filter(included).toArray();
    int[] known = Arrays.stream(members).filter(member -> !text(member).isEmpty()).toArray();
    List<Line> lines = new ArrayList<>();
    if (numeric && armsOfText.size() > MOST_CODES) {
      Spread spread =
          Spread.of(Arrays.stream(known).mapToDouble(member -> Double.parseDouble(text(member))));
      lines.add(new Line("Median (quartiles)", spread.quartiles()));
      lines.add(new Line("Range", spread.range()));
    } else if (armsOfText.size() <= MOST_LEVELS) {
      Map<String, Integer> counts = new TreeMap<>();
      armsOfText.keySet().forEach(text -> counts.put(text, 0));
      Arrays.stream(known).forEach(member -> counts.merge(text(member), 1, Integer::sum));
      counts.forEach(
          (text, count) ->
              lines.add(
                  new Line(Words.shorten(text, LONGEST_TEXT), Words.share(count, members.length))));
    } else {
      // Probably identifiers or free text, which a report must not list.
      lines.add(
          new Line(
              "Recorded (over " + MOST_LEVELS + " different values)",
              Words.share(known.length, members.length)));
    }
    if (armsWithout != 0) {
      lines.add(new Line("Missing", Words.share(members.length - known.length, members.length)));
    }
    return new Summary(Words.shorten(name, LONGEST_TEXT), List.copyOf(lines));
  }

  private boolean repeatsAllocation() {
    if ((armsWithValues | armsWithout) != 3) {
      return false;
    }
    boolean missingByArm = armsWithout != 0 && (armsWithValues & armsWithout) == 0;
    // With nearly as many values as members, they would part by arm by chance.
    boolean few = armsOfText.size() <= Math.max(2, Math.min(MOST_LEVELS, snapshot.size() / 4));
    return missingByArm || (few && !armsOfText.containsValue(3));
  }

  private String text(int member) {
    return snapshot.data().covariate(name, snapshot.row(member));
  }
}

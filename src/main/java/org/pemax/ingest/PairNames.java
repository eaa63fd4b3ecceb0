package org.pemax.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pemax.input.Names;
import org.pemax.stats.data.Dataset;

/** Notes the signs that pairs have come apart. Ids are text, so none is ever merged. */
final class PairNames {
  private PairNames() {}

  static void check(Dataset data, Findings findings) {
    // A hash of the loose name and then the row, so that a sort brings lookalikes together.
    long[] units = new long[data.size()];
    int count = 0;
    boolean loose = false;
    String previous = "";
    for (int row = 0; row < units.length; row++) {
      String name = data.pairName(row);
      if (!name.equals(previous)) {
        String key = loosely(name);
        loose |= key.length() != name.length() || !key.equals(name);
        units[count++] = (long) key.hashCode() << 32 | row;
      }
      previous = name;
    }
    if (count == data.size() && count > 2) {
      findings.warn("No two members share a pair id, so each is a unit of its own.");
    }
    noteSingles(data, Arrays.copyOf(units, count), findings);
    if (loose) {
      noteLookalikes(data, Arrays.copyOf(units, count), findings);
    }
  }

  /** A slip in an id leaves two single members among the pairs. */
  private static void noteSingles(Dataset data, long[] units, Findings findings) {
    List<String> first = new ArrayList<>();
    int singles = 0;
    for (int i = 0; i < units.length; i++) {
      int row = (int) units[i];
      int next = i + 1 < units.length ? (int) units[i + 1] : data.size();
      if (next == row + 1 && singles++ <= Findings.MOST_LISTED) {
        first.add(data.pairName(row));
      }
    }
    if (singles > 1 && 2 * singles < units.length) {
      findings.note(
          "%s units have one member only: %s. If their pairs are complete, correct the ids."
              .formatted(singles, Findings.list(first)));
    }
  }

  private static void noteLookalikes(Dataset data, long[] units, Findings findings) {
    Arrays.sort(units);
    for (int i = 1; i < units.length; i++) {
      if (units[i] >> 32 == units[i - 1] >> 32) {
        String one = data.pairName((int) units[i - 1]);
        String other = data.pairName((int) units[i]);
        if (loosely(one).equals(loosely(other))) {
          findings.warn(
              "Ids such as %s and %s were read as different pairs. If they are one, write them alike."
                  .formatted(Names.quote(one), Names.quote(other)));
          return;
        }
      }
    }
  }

  /** Without letter case, leading zeros or a final ".0". */
  static String loosely(String name) {
    int from = 0;
    int to = name.endsWith(".0") ? name.length() - 2 : name.length();
    while (from < to - 1 && name.charAt(from) == '0') {
      from++;
    }
    return name.substring(from, to).toLowerCase(Locale.ROOT);
  }
}

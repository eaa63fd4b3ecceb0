package org.pemax.stats.covariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.pemax.stats.data.IndexSort;

/** Members sorted into levels, which are numbered from 0 in ascending order. */
public final class Factor {
  private final int[] codes;
  private final List<String> levels;

  private Factor(int[] codes, List<String> levels) {
    this.codes = codes;
    this.levels = List.copyOf(levels);
  }

  /** One level for each distinct key, named after its first member. */
  static Factor ofKeys(double[] keys, IntFunction<String> nameOfMember) {
    int[] order = IndexSort.ascending(keys, keys.length);
    int[] codes = new int[keys.length];
    List<String> levels = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || keys[order[i]] != keys[order[i - 1]]) {
        levels.add(nameOfMember.apply(order[i]));
      }
      codes[order[i]] = levels.size() - 1;
    }
    return new Factor(codes, levels);
  }

  /** Texts that the order cannot tell apart are one level, named by the first spelling sorted. */
  static Factor ofTexts(String[] texts, Comparator<String> order) {
    List<String> spellings =
        Arrays.stream(texts)
            .distinct()
            .sorted(order.thenComparing(Comparator.naturalOrder()))
            .toList();
    List<String> levels = new ArrayList<>();
    Map<String, Integer> codes = new HashMap<>();
    for (String text : spellings) {
      if (levels.isEmpty() || order.compare(levels.get(levels.size() - 1), text) != 0) {
        levels.add(text);
      }
      codes.put(text, levels.size() - 1);
    }
    return new Factor(Arrays.stream(texts).mapToInt(codes::get).toArray(), levels);
  }

  /** The combinations that occur. */
  Factor crossed(Factor other) {
    double[] keys = new double[codes.length];
    Arrays.setAll(keys, member -> (double) codes[member] * other.size() + other.codes[member]);
    return ofKeys(
        keys, member -> levels.get(codes[member]) + ", " + other.levels.get(other.codes[member]));
  }

  public int size() {
    return levels.size();
  }

  public List<String> levels() {
    return levels;
  }

  public int code(int member) {
    return codes[member];
  }

  /** Each level's members, in ascending order. */
  int[][] members() {
    int[] left = new int[size()];
    for (int code : codes) {
      left[code]++;
    }
    int[][] members = new int[size()][];
    Arrays.setAll(members, level -> new int[left[level]]);
    for (int member = codes.length - 1; member >= 0; member--) {
      members[codes[member]][--left[codes[member]]] = member;
    }
    return members;
  }
}

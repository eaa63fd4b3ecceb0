package org.pemax.stats.data;

import java.util.function.IntBinaryOperator;

/** Stable sorts that return the order of the rows, with no boxing. */
public final class IndexSort {
  private static final int SMALL = 24;

  private IndexSort() {}

  /** The first {@code size} finite keys: spread over buckets, then sorted inside each. */
  public static int[] ascending(double[] keys, int size) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      least = keys[i] < least ? keys[i] : least;
      most = keys[i] > most ? keys[i] : most;
    }
    double scale = most > least ? Math.min((size - 1) / (most - least), Double.MAX_VALUE) : 0;
    int[] starts = new int[size + 1];
    for (int i = 0; i < size; i++) {
      starts[(int) ((keys[i] - least) * scale) + 1]++;
    }
    int fullest = 0;
    for (int bucket = 0; bucket < size; bucket++) {
      fullest = Math.max(fullest, starts[bucket + 1]);
      starts[bucket + 1] += starts[bucket];
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[starts[(int) ((keys[i] - least) * scale)]++] = i;
    }
    if (fullest > SMALL) {
      sortFullBuckets(keys, order, starts, fullest);
    }
    for (int i = 1; i < size; i++) {
      int row = order[i];
      double key = keys[row];
      int j = i;
      for (; j > 0 && keys[order[j - 1]] > key; j--) {
        order[j] = order[j - 1];
      }
      order[j] = row;
    }
    return order;
  }

  static int[] by(int size, IntBinaryOperator comparator) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    mergeSort(order, 0, size, new int[size / 2 + 1], comparator);
    return order;
  }

  private static void sortFullBuckets(double[] keys, int[] order, int[] ends, int fullest) {
    int[] spare = new int[fullest / 2 + 1];
    IntBinaryOperator byKey = (a, b) -> keys[a] > keys[b] ? 1 : 0;
    int from = 0;
    for (int bucket = 0; bucket < order.length; bucket++) {
      if (ends[bucket] - from > SMALL) {
        mergeSort(order, from, ends[bucket], spare, byKey);
      }
      from = ends[bucket];
    }
  }

  private static void mergeSort(
      int[] order, int from, int to, int[] spare, IntBinaryOperator comparator) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(order, from, middle, spare, comparator);
    mergeSort(order, middle, to, spare, comparator);
    if (comparator.applyAsInt(order[middle - 1], order[middle]) <= 0) {
      return;
    }
    System.arraycopy(order, from, spare, 0, middle - from);
    int left = 0;
    int right = middle;
    for (int out = from; left < middle - from; out++) {
      boolean takeRight = right < to && comparator.applyAsInt(spare[left], order[right]) > 0;
      order[out] = takeRight ? order[right++] : spare[left++];
    }
  }
}

package org.pemax.stats.data;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Texts packed as UTF-8: millions of String objects would not fit a modest heap. */
final class TextColumn {
  private byte[] bytes;
  private int[] offsets;
  private int size;

  TextColumn() {
    this(16, 64);
  }

  private TextColumn(int rows, int length) {
    offsets = new int[rows + 1];
    bytes = new byte[length];
  }

  int size() {
    return size;
  }

  void add(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    append(encoded, 0, encoded.length);
  }

  void padTo(int rows) {
    while (size < rows) {
      append(bytes, 0, 0);
    }
  }

  String get(int row) {
    return new String(bytes, offsets[row], length(row), StandardCharsets.UTF_8);
  }

  /** Shorter texts first, then by bytes, so that numeric ids sort as numbers. */
  int compare(int row, TextColumn other, int otherRow) {
    int difference = length(row) - other.length(otherRow);
    for (int i = 0; difference == 0 && i < length(row); i++) {
      difference =
          Byte.compareUnsigned(bytes[offsets[row] + i], other.bytes[other.offsets[otherRow] + i]);
    }
    return difference;
  }

  TextColumn select(int[] rows) {
    int length = 0;
    for (int row : rows) {
      length += length(row);
    }
    TextColumn selected = new TextColumn(rows.length, length);
    for (int row : rows) {
      selected.append(bytes, offsets[row], length(row));
    }
    return selected;
  }

  private int length(int row) {
    return offsets[row + 1] - offsets[row];
  }

  private void append(byte[] source, int from, int length) {
    int end = offsets[size] + length;
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, end + end / 2);
    }
    if (size + 1 == offsets.length) {
      offsets = Arrays.copyOf(offsets, size + size / 2 + 2);
    }
    System.arraycopy(source, from, bytes, offsets[size], length);
    offsets[++size] = end;
  }
}

package org.pemax.ingest;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SAS transport file, version 5 or 8: headers in records of 80 bytes, a description of each
 * variable, then rows of fixed width with IBM floating-point numbers.
 */
final class XptTable extends Table {
  private static final int RECORD = 80;
  private static final String HEADER = "HEADER RECORD*******";
  private static final int MEMBER_HEADER = 3 * RECORD;
  private static final int NAMES_HEADER = 7 * RECORD;

  private final Bytes file;
  private final boolean version8;
  private final List<Variable> variables = new ArrayList<>();
  private final int width;
  private int offset;
  private int row;

  /** {@code numbers} is null for text. */
  private record Variable(String name, int position, int length, @Nullable SasValues numbers) {}

  private XptTable(Bytes file) {
    this.file = file;
    version8 = file.has(0, HEADER + "LIBV8");
    require(
        file.size() % RECORD == 0
            && file.has(MEMBER_HEADER, HEADER + "MEMB")
            && file.has(NAMES_HEADER, HEADER + "NAM"));
    int descriptionLength = digits(MEMBER_HEADER + 74, 4);
    int count = digits(NAMES_HEADER + 53, 5);
    Limits.checkColumns(count);
    offset = NAMES_HEADER + RECORD;
    require(
        count > 0
            && (descriptionLength == 140 || descriptionLength == 136)
            && offset + count * descriptionLength < file.size());
    for (int i = 0; i < count; i++) {
      variables.add(variable(offset + i * descriptionLength));
    }
    width = variables.stream().mapToInt(Variable::length).sum();
    require(variables.stream().allMatch(v -> v.position >= 0 && v.position <= width - v.length));
    offset = find(HEADER + "OBS", offset) + RECORD;
    require(offset <= file.size());
    if (find(HEADER + "MEMB", offset) < file.size()) {
      throw new BadDataException(
          "The transport file holds several data sets.",
          "Export the time-to-event data set alone.");
    }
    // What follows the last whole row can only be the blanks that fill the last record.
    int rest = (file.size() - offset) % width;
    require(rest < RECORD && isBlank(file.size() - rest, rest));
  }

  static Table open(Bytes file) {
    return new XptTable(file);
  }

  @Override
  String format() {
    return "SAS transport (version " + (version8 ? 8 : 5) + ")";
  }

  @Override
  List<String> header() {
    return variables.stream().map(Variable::name).toList();
  }

  @Override
  boolean hasUnknownFormat(int column) {
    return variables.get(column).numbers == SasValues.UNKNOWN;
  }

  @Override
  int row() {
    return row;
  }

  @Override
  boolean next(String[] cells) {
    for (; offset + width <= file.size(); offset += width) {
      row++;
      if (!isBlank(offset, width)) {
        for (int i = 0; i < cells.length; i++) {
          Variable variable = variables.get(i);
          int at = offset + variable.position;
          cells[i] =
              variable.numbers == null
                  ? text(at, variable.length)
                  : variable.numbers.cell(number(at, variable.length));
        }
        offset += width;
        return true;
      }
    }
    return false;
  }

  private Variable variable(int at) {
    ByteBuffer bytes = file.buffer();
    int type = bytes.getShort(at);
    int length = bytes.getShort(at + 4);
    require(type == 1 ? length >= 2 && length <= 8 : type == 2 && length > 0);
    String longName = version8 ? text(at + 88, 32) : "";
    return new Variable(
        longName.isEmpty() ? text(at + 8, 8) : longName,
        bytes.getInt(at + 84),
        length,
        type == 1 ? SasValues.of(text(at + 56, 8)) : null);
  }

  /** A sign, a power of 16 in excess 64, and a fraction of up to 56 bits; NaN if missing. */
  private double number(int at, int length) {
    int first = file.at(at);
    long fraction = 0;
    for (int i = 1; i < 8; i++) {
      fraction = fraction << 8 | (i < length ? file.at(at + i) : 0);
    }
    if (fraction == 0) {
      return first == '.' || Cells.isSasMissing(first) ? Double.NaN : 0;
    }
    double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 56);
    return first < 0x80 ? size : -size;
  }

  /** The format does not record its encoding. */
  private String text(int at, int length) {
    int filled = length;
    while (filled > 0 && file.at(at + filled - 1) <= ' ') {
      filled--;
    }
    return Cells.clean(EncodedText.unmarked(file.part(at, filled)).start(filled));
  }

  private int digits(int at, int length) {
    String text = text(at, length);
    require(text.matches("\\d+"));
    return Integer.parseInt(text);
  }

  /** The first record from that offset on to start with the mark; else the end of the file. */
  private int find(String mark, int from) {
    int at = from;
    while (at < file.size() && !file.has(at, mark)) {
      at += RECORD;
    }
    return at;
  }

  private boolean isBlank(int at, int length) {
    for (int i = 0; i < length; i++) {
      if (file.at(at + i) != ' ') {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean intact) {
    if (!intact) {
      throw BadDataException.damaged("SAS transport file", null);
    }
  }
}

package org.pemax.ingest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pemax.protocol.DataLayout.DecimalMark;

/** Numbers as people and programs write them. */
final class NumberText {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([.,'\u2019 \u00A0\u2009\u202F])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)[.,](\\d+))?");

  /** No number needs more, and longer texts are slow to convert. */
  private static final int LONGEST = 60;

  private NumberText() {}

  /** Whether the text is like 1,387 or 1.387, whose mark may be a decimal one or not. */
  static boolean isAmbiguous(String text) {
    int mark = text.length() - 4;
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    return mark > first
        && mark - first <= 3
        && (text.charAt(mark) == '.' || text.charAt(mark) == ',')
        && text.charAt(first) != '0'
        && skipDigits(text, first) == mark
        && skipDigits(text, mark + 1) == text.length();
  }

  /** An ambiguous number with a point as its only mark. */
  static String resolve(String text, DecimalMark mark) {
    return mark == DecimalMark.POINT
        ? text.replace(",", "")
        : text.replace(".", "").replace(',', '.');
  }

  /** The number with a point as its only mark; null if the text is none. */
  static @Nullable String plain(String text) {
    if (text.isEmpty() || text.length() > LONGEST || text.charAt(0) > '9') {
      return null;
    } else if (isPlain(text)) {
      return text;
    } else if (DECIMAL_COMMA.matcher(text).matches()) {
      return text.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return null;
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }

  /** The decimal mark that this text proves, if any. */
  static @Nullable DecimalMark provenMark(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    String plain = last < 0 || isAmbiguous(text) ? null : plain(text);
    if (plain == null) {
      return null;
    }
    boolean lastIsDecimal = plain.indexOf('.') >= 0;
    return (text.charAt(last) == '.') == lastIsDecimal ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  static double value(String plain) {
    boolean whole = plain.length() < 16 && skipDigits(plain, 0) == plain.length();
    return whole ? (double) Long.parseLong(plain) : Double.parseDouble(plain);
  }

  /**
   * One spelling for each value: 1.0 is 1. Fractions keep the 15 digits that spreadsheets and R
   * write. Codes such as 007, +44 and 12E3 stay as they are.
   */
  static String canonical(String plain) {
    if (plain.indexOf('.') < 0 && plain.indexOf('-', 1) < 0 && plain.indexOf('+', 1) < 0) {
      return plain.equals("-0") ? "0" : plain;
    }
    if (plain.charAt(0) == '0' && Cells.isDigit(plain.charAt(1))) {
      return plain;
    }
    double size = Math.abs(Double.parseDouble(plain));
    if (size == 0) {
      return "0";
    }
    return size < 1e-30 || size > 1e30
        ? plain
        : new BigDecimal(plain).round(new MathContext(15)).stripTrailingZeros().toPlainString();
  }

  private static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int at = skipDigits(text, start);
    int digits = at - start;
    if (at < text.length() && text.charAt(at) == '.') {
      int end = skipDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      int exponent = afterSign(text, at + 1);
      at = skipDigits(text, exponent);
      digits = at == exponent ? 0 : digits;
    }
    return digits > 0 && at == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && Cells.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}

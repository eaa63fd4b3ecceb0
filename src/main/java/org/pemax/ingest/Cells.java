package org.pemax.ingest;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What is done to the text of every cell, whatever the format. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", "#null!", "\\n");

  private Cells() {}

  /** Without stray spaces, visible or not, and with accents in one form. */
  static String clean(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    String trimmed = text.substring(from, to);
    for (int i = 0; i < trimmed.length(); i++) {
      if (trimmed.charAt(i) >= 0x80 || trimmed.charAt(i) == 0) {
        return normalise(trimmed);
      }
    }
    return trimmed;
  }

  /** Full-width letters and digits become plain ones. PostgreSQL cannot store a zero in text. */
  private static String normalise(String text) {
    char[] chars = text.replace('\0', ' ').toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= 0xFF01 && chars[i] <= 0xFF5E) {
        chars[i] = (char) (chars[i] - 0xFF01 + '!');
      }
    }
    return Normalizer.normalize(new String(chars), Normalizer.Form.NFC);
  }

  /** For comparing labels: one letter case, and single plain spaces. */
  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    boolean afterSpace = false;
    for (char c : clean(text).toLowerCase(Locale.ROOT).toCharArray()) {
      if (!isSpace(c) || !afterSpace) {
        folded.append(isSpace(c) ? ' ' : c);
      }
      afterSpace = isSpace(c);
    }
    return folded.toString();
  }

  /** Empty, or how R, SAS, SQL or a spreadsheet writes no value. */
  static boolean isMissing(String cell) {
    if (cell.isEmpty()) {
      return true;
    }
    if (cell.charAt(0) == '.') {
      return cell.length() == 1 || (cell.length() == 2 && isSasMissing(cell.charAt(1)));
    }
    return cell.length() <= 6
        && "nN#<\\".indexOf(cell.charAt(0)) >= 0
        && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The letter of a special missing value, .A to .Z or ._ */
  static boolean isSasMissing(int letter) {
    return letter == '_' || (letter >= 'A' && letter <= 'Z');
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean allEmpty(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }
}

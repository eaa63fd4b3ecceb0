package org.pemax.ingest;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Names;
import org.pemax.protocol.DataLayout.DateOrder;

/**
 * A date as it was written, before the order of day and month is known.
 *
 * @param ordered whether the form fixes the order; then {@code first} is the month
 */
record DateText(int year, int first, int second, boolean ordered) {
  private static final int LONGEST = 50;

  /** The other forms, compiled only when a file has one. */
  private static final class Forms {
    static final Pattern MIDNIGHT =
        Pattern.compile(
            "(?:[t:]|,? +)(?:0?0:00(?::00(?:[.,]0+)?)?|12:00(?::00)? ?am) ?(?:z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
    static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ");
    static final Pattern YEAR_FIRST =
        Pattern.compile("(\\d{4})([-/. ])(\\d\\d?|[a-z]{3,9})\\2(\\d\\d?)");
    static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4})");
    static final Pattern DAY_NAME =
        Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\\d{4})");
    static final Pattern NAME_DAY =
        Pattern.compile("([a-z]{3,9})[-/. ]*(\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(\\d{4})");

    private Forms() {}
  }

  /** Null unless the text has the form of a date, alone or at midnight. */
  static @Nullable DateText parse(String text) {
    int length = text.length();
    if (length == 10
        && text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && NumberText.skipDigits(text, 0) == 4
        && NumberText.skipDigits(text, 5) == 7
        && NumberText.skipDigits(text, 8) == 10) {
      return new DateText(
          Integer.parseInt(text, 0, 4, 10),
          Integer.parseInt(text, 5, 7, 10),
          Integer.parseInt(text, 8, 10, 10),
          true);
    }
    return length >= 8 && length <= LONGEST && hasYear(text) ? parseOther(Cells.fold(text)) : null;
  }

  /** Why a text that is no date was not taken for one. */
  static BadCellException refusal(String text) {
    String quoted = Names.quote(text);
    if (text.matches("(?i)\\d\\d?[-/. ]?(\\d\\d?[-/.]|[a-z]{3,9}[-/. ]?)\\d\\d( .*)?")) {
      return new BadCellException(
          quoted + " has a two-digit year, whose century is unknown.",
          "Export dates with four-digit years, as in 2021-03-04.");
    } else if (text.matches(".{8,20}\\d:\\d\\d.{0,30}")) {
      return new BadCellException(
          quoted + " has a time of day, so its date may depend on a time zone.",
          "Give the calendar date alone, as in 2021-03-04.");
    }
    return new BadCellException(
        quoted + " is not a date or a number.", "Write a full date, such as 2021-03-04.");
  }

  /** The ISO text of a date or timestamp that a binary format holds as a number. */
  static String iso(double secondsSince1970) {
    if (!(Math.abs(secondsSince1970) < 2e11)) {
      return "a date out of range";
    }
    LocalDateTime time =
        LocalDateTime.ofEpochSecond(Math.round(secondsSince1970), 0, ZoneOffset.UTC);
    return time.toLocalTime().toSecondOfDay() == 0
        ? time.toLocalDate().toString()
        : time.toString();
  }

  boolean needsOrder() {
    return !ordered && first != second;
  }

  /** The only order in which this is a date, if there is just one. */
  @Nullable DateOrder provenOrder() {
    boolean dayFirst = in(DateOrder.DAY_FIRST) != null;
    if (ordered || dayFirst == (in(DateOrder.MONTH_FIRST) != null)) {
      return null;
    }
    return dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  /** Null if the calendar has no such day. */
  @Nullable LocalDate in(DateOrder order) {
    boolean monthFirst = ordered || order == DateOrder.MONTH_FIRST;
    int month = monthFirst ? first : second;
    int day = monthFirst ? second : first;
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, month, day) : null;
  }

  private static boolean hasYear(String text) {
    int run = 0;
    for (int i = 0; i < text.length() && run < 4; i++) {
      run = Cells.isDigit(text.charAt(i)) ? run + 1 : 0;
    }
    return run == 4;
  }

  private static @Nullable DateText parseOther(String folded) {
    String text =
        folded.indexOf(':') < 0 ? folded : Forms.MIDNIGHT.matcher(folded).replaceFirst("");
    text = Forms.WEEKDAY.matcher(text).replaceFirst("");
    Matcher form = Forms.YEAR_LAST.matcher(text);
    if (form.matches()) {
      return new DateText(number(form, 4), number(form, 1), number(form, 3), false);
    } else if (form.usePattern(Forms.YEAR_FIRST).matches()) {
      return new DateText(number(form, 1), month(form.group(3)), number(form, 4), true);
    } else if (form.usePattern(Forms.DAY_NAME).matches()) {
      return new DateText(number(form, 3), month(form.group(2)), number(form, 1), true);
    } else if (form.usePattern(Forms.NAME_DAY).matches()) {
      return new DateText(number(form, 3), month(form.group(1)), number(form, 2), true);
    }
    return null;
  }

  private static int number(Matcher form, int group) {
    return Integer.parseInt(form.group(group));
  }

  /** 0 for a word that starts no English month. */
  private static int month(String text) {
    if (Cells.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String start = text.toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (month.name().startsWith(start)) {
        return month.getValue();
      }
    }
    return 0;
  }
}

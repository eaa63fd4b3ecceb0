package org.pemax.report.summary;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.TimeUnit;

/** Small pieces of wording that reports and charts share. */
public final class Words {
  private Words() {}

  public static String percent(double share) {
    return Figures.fixed(100 * share, 1) + "%";
  }

  /** Such as "12 (40.0%)". */
  public static String share(int count, int total) {
    return total == 0 ? "0" : count + " (" + percent((double) count / total) + ")";
  }

  /** Four significant digits, but every digit before the point. */
  public static String amount(@Nullable Double value) {
    if (value == null) {
      return "-";
    }
    return Math.abs(value) >= 1000 ? Figures.fixed(value, 0) : Figures.significant(value, 4);
  }

  public static String time(double value, TimeUnit unit) {
    return amount(value) + " " + Names.of(unit);
  }

  public static String calendar(CalendarTime time) {
    return time.dated() ? time.toString() : Figures.significant(time.value(), 7);
  }

  /** Such as "2021-03-04 09:30:00 UTC". */
  public static String moment(Instant at) {
    return at.truncatedTo(ChronoUnit.SECONDS).toString().replace("T", " ").replace("Z", " UTC");
  }

  /** Such as "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  public static String sides(Protocol protocol) {
    return protocol.sides() == 1 ? "one-sided" : "two-sided";
  }

  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** For a place where text cannot wrap. */
  public static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }
}

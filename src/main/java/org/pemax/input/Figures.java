package org.pemax.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as people read them, the same in every locale. A missing one is a dash. */
public final class Figures {
  private static final String NONE = "-";

  private Figures() {}

  public static String fixed(@Nullable Double value, int decimals) {
    return value == null ? NONE : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Three significant digits; small ones in scientific form, so that none shows as 0. */
  public static String probability(@Nullable Double value) {
    if (value == null) {
      return NONE;
    }
    return value == 0 || value >= 1e-4
        ? significant(value, 3)
        : String.format(Locale.ROOT, "%.2e", value);
  }

  /** A p-value is never truly 0; it has only left the range of a double. */
  public static String pValue(@Nullable Double p) {
    return p != null && p < 1e-300 ? "< 1e-300" : probability(p);
  }

  /** Such as "0.803 (0.004)". */
  public static String withError(double value, double standardError, int decimals) {
    return fixed(value, decimals) + " (" + fixed(standardError, decimals) + ")";
  }

  /** Such as "1 event" or "12 events". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String significant(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A setting as the user would have typed it: 1500, not 1500.0. */
  public static String plain(double value) {
    return significant(value, 12);
  }
}

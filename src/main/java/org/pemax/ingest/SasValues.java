package org.pemax.ingest;

import java.time.LocalDate;
import java.util.Locale;

/** SAS numbers as cells. Only a variable's format tells a date from any other number. */
enum SasValues {
  NUMBER,
  DATE,
  DATE_TIME,
  /** A number under a format of the user's own, or a rare one, which may be that of a date. */
  UNKNOWN;

  static final LocalDate FIRST_DAY = LocalDate.of(1960, 1, 1);

  private static final int SECONDS_A_DAY = 86_400;
  private static final String DATE_FORMATS =
      "DATE|(YYMMDD|MMDDYY|DDMMYY|YYMM|MMYY)[BCDNPS]?|(E|B|IS)8601DA|WORDDAT[EX]|WEEKDAT[EX]|MONYY|YYMON|JULIAN|NLDATE[LMSW]?|EURDF(DD|DE|WDX|WKX)";
  private static final String DATE_TIME_FORMATS =
      "DATETIME|DATEAMPM|DTDATE|MDYAMPM|(E|B|IS)8601D[TNZX]|NLDATM[LMS]?|EURDFDT";

  private static final String NUMBER_FORMATS = "|[DEFZ]|BESTD?|(COMMA|NUM|NLNUM)X?|\\$.*";

  static SasValues of(String format) {
    String name = format.strip().toUpperCase(Locale.ROOT).replaceFirst("\\d*\\.?\\d*$", "");
    if (name.matches(NUMBER_FORMATS)) {
      return NUMBER;
    }
    return name.matches(DATE_FORMATS)
        ? DATE
        : name.matches(DATE_TIME_FORMATS) ? DATE_TIME : UNKNOWN;
  }

  String cell(double value) {
    if (Double.isNaN(value)) {
      return "";
    } else if (this == NUMBER || this == UNKNOWN) {
      return MemberCsv.number(value);
    }
    double seconds = this == DATE ? Math.floor(value) * SECONDS_A_DAY : value;
    return DateText.iso(seconds + (double) (FIRST_DAY.toEpochDay() * SECONDS_A_DAY));
  }
}

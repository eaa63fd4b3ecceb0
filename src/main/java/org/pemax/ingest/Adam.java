package org.pemax.ingest;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the CDISC ADaM standard fixes about a time-to-event table. */
final class Adam {
  /** In order of preference: the planned arm keeps the analysis to the intention to treat. */
  private static final Map<Role, List<String>> VARIABLES =
      Map.of(
          Role.PAIR, List.of("usubjid"),
          Role.ARM, List.of("trtp", "trt01p", "trta", "trt01a"),
          Role.ENTRY, List.of("startdt", "startdtm"),
          Role.TIME, List.of("aval"),
          Role.END, List.of("adt", "adtm"),
          Role.EVENT, List.of("cnsr"));

  /** These repeat the arm or describe the outcome, and so change as follow-up goes on. */
  private static final Pattern NO_COVARIATE =
      Pattern.compile(
          "param(n|typ)?|aval[uc]|evntdesc|cnsdtdsc|src(dom|var|seq)|a(dy|dtf|dtm|seq)|startdt[fm]"
              + "|trt(\\d\\d)?[pa]n?|(act)?arm(cd)?|trt(edtm?|dur[dmy]?)");

  private Adam() {}

  static boolean recognises(List<String> keys) {
    return keys.contains("usubjid")
        && keys.contains("cnsr")
        && !keys.containsAll(List.of("pair", "arm", "time", "event"));
  }

  /** The place of the standard's variable for the role, if the file has it. */
  static int column(Role role, List<String> keys) {
    if (role == Role.PAIR && keys.contains("pair")) {
      return keys.indexOf("pair"); // matched subjects, who each have their own USUBJID
    }
    return VARIABLES.getOrDefault(role, List.of()).stream()
        .filter(keys::contains)
        .findFirst()
        .map(keys::indexOf)
        .orElse(MemberColumns.ABSENT);
  }

  static boolean isCovariate(String key) {
    return !NO_COVARIATE.matcher(key).matches();
  }
}

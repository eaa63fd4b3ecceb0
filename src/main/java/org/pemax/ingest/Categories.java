package org.pemax.ingest;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.pemax.input.Names;

/** Notes what may be amiss among one covariate's text values, which are stored as they are. */
final class Categories {
  /** With more values than this, a column is free text. */
  private static final int MOST_VALUES = 50;

  private static final int LONGEST_VALUE = 100;

  private final Set<String> values = new LinkedHashSet<>();
  private boolean hasNa;

  void see(String text) {
    if (values.size() <= MOST_VALUES && text.length() <= LONGEST_VALUE) {
      values.add(text);
    }
  }

  void seeMissing(String cell) {
    hasNa |= cell.equals("NA");
  }

  void note(String column, Findings findings) {
    if (hasNa && !values.isEmpty()) {
      findings.note(
          "NA in "
              + Names.quote(column)
              + " was read as missing. If it is a category, spell it out.");
    }
    Map<String, String> byKey = new HashMap<>();
    for (String value : values.size() <= MOST_VALUES ? values : Set.<String>of()) {
      String alike = byKey.putIfAbsent(Cells.fold(value).replaceFirst("\\.$", ""), value);
      if (alike != null) {
        String both =
            "%s and %s in %s"
                .formatted(Names.quote(alike), Names.quote(value), Names.quote(column));
        if (alike.equalsIgnoreCase(value)) {
          findings.note(both + " count as one category. If they are two, rename one.");
        } else {
          findings.warn(
              both + " were read as different values. If they are one, write them alike.");
        }
      }
    }
  }
}

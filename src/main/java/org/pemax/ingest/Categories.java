package org.pemax.ingest;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.pemax.input.Names;

/**
 * Notes what may be amiss among one covariate's text values. Nothing is changed: letter case can
 * matter, as in the genotypes Aa and AA.
 */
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
    for (String value : values) {
      String alike = byKey.putIfAbsent(Cells.fold(value).replaceFirst("\\.$", ""), value);
      if (alike != null && values.size() <= MOST_VALUES) {
        findings.note(
            "%s and %s in %s were read as different values. If they are one, write them alike."
                .formatted(Names.quote(alike), Names.quote(value), Names.quote(column)));
        return;
      }
    }
  }
}

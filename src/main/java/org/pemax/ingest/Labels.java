package org.pemax.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Names;

/** Looks up coded cells, without regard to letter case, spacing, or 1 against 1.0. */
final class Labels<T> {
  private static final int MOST_REMEMBERED = 256;

  private final Map<String, T> byKey = new HashMap<>();
  private final Map<String, T> byCell = new HashMap<>();

  /** Refuses two labels that a file could not tell apart. */
  Labels<T> with(List<String> labels, T meaning) {
    for (String label : labels) {
      T before = byKey.put(key(label), meaning);
      BadInputException.require(
          before == null || before.equals(meaning),
          "The protocol gives " + Names.quote(label) + " two meanings; make its labels differ.");
    }
    return this;
  }

  @Nullable T find(String cell) {
    T meaning = byCell.get(cell);
    if (meaning == null) {
      meaning = byKey.get(key(cell));
      if (meaning != null && byCell.size() < MOST_REMEMBERED) {
        byCell.put(cell, meaning);
      }
    }
    return meaning;
  }

  static String key(String label) {
    String folded = Cells.fold(label);
    String plain =
        NumberText.isAmbiguous(folded) && !folded.endsWith("000") ? null : NumberText.plain(folded);
    return plain == null ? folded : NumberText.canonical(plain);
  }

  static Labels<Boolean> yesAndNo() {
    return new Labels<Boolean>()
        .with(List.of("1", "yes", "y", "true", "t"), true)
        .with(List.of("0", "no", "n", "false", "f"), false);
  }
}

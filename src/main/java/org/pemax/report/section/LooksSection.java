package org.pemax.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.LookResult;
import org.pemax.engine.StatisticResult;
import org.pemax.input.Figures;
import org.pemax.report.document.Block;
import org.pemax.report.document.Section;
import org.pemax.report.document.Table;
import org.pemax.report.summary.ClosedLook;
import org.pemax.report.summary.Unpaired;
import org.pemax.report.summary.Words;
import org.pemax.stats.data.CalendarTime;

/** All looks so far, laid out as Table 2 of Andrei and Murray: paired beside unpaired. */
public final class LooksSection {
  private static final String CROSSED = " ←";
  private static final int LONGEST_HEADING = 6;

  private final ClosedLook look;
  private final List<String> labels;
  private final boolean combination;
  private final boolean lettered;

  private LooksSection(ClosedLook look) {
    this.look = look;
    labels = look.result().statistics().stream().map(StatisticResult::label).toList();
    combination = !look.protocol().combination().isEmpty();
    lettered = labels.stream().anyMatch(label -> label.length() > LONGEST_HEADING);
  }

  public static Section of(ClosedLook look) {
    LooksSection section = new LooksSection(look);
    Map<String, List<String>> looksOfWarning = new LinkedHashMap<>();
    for (LookResult result : look.results().subList(0, look.history().size() - 1)) {
      for (String warning : result.warnings()) {
        looksOfWarning
            .computeIfAbsent(warning, key -> new ArrayList<>())
            .add(Integer.toString(result.look()));
      }
    }
    List<String> earlier = new ArrayList<>();
    looksOfWarning.forEach(
        (warning, looks) ->
            earlier.add(
                (looks.size() == 1 ? "Look " : "Looks ") + Words.list(looks) + ": " + warning));
    return new Section(
        "looks",
        "All looks so far",
        section.table(),
        Block.note(section.key()),
        Block.notice("Warnings at earlier looks", earlier));
  }

  private Table table() {
    List<String> statistics = IntStream.range(0, labels.size()).mapToObj(this::heading).toList();
    List<String> headings = new ArrayList<>(List.of("Look", "Cut-off", "Events", "Error spent"));
    int leading = headings.size();
    headings.addAll(statistics);
    headings.addAll(combination ? List.of("Sum", "Boundary") : List.of("Boundary"));
    int own = headings.size() - leading;
    Unpaired unpaired = look.unpaired();
    if (unpaired != null) {
      headings.addAll(statistics);
      headings.addAll(unpaired.boundaries() ? List.of("Boundary") : List.of());
    }
    Table table =
        new Table("Standardised statistics (z) and boundaries", Table.Layout.DENSE, headings)
            .group("", leading)
            .group(look.protocol().paired() ? "Paired" : "Unpaired", own);
    if (unpaired != null) {
      table.group("Unpaired, for comparison", headings.size() - leading - own);
    }
    look.results().forEach(result -> table.row(row(result), result.crossed()));
    return table;
  }

  private List<String> row(LookResult result) {
    List<String> row = new ArrayList<>();
    CalendarTime cutoff = result.cutoff();
    row.add(result.look() + (result.crossed() ? CROSSED : ""));
    row.add(cutoff == null ? "all data" : Words.calendar(cutoff));
    row.add(Integer.toString(result.events()));
    row.add(Figures.probability(result.alphaSpent()));
    result.statistics().forEach(statistic -> row.add(z(statistic.z())));
    if (combination) {
      row.add(Figures.fixed(result.combined(), 3));
    }
    row.add(Figures.fixed(result.boundary(), 3));
    Unpaired unpaired = look.unpaired();
    if (unpaired != null) {
      Unpaired.Look other = unpaired.looks().get(result.look() - 1);
      other.z().forEach(value -> row.add(z(value)));
      if (unpaired.boundaries()) {
        row.add(Figures.fixed(other.boundary(), 3));
      }
    }
    return row;
  }

  private String key() {
    StringBuilder key = new StringBuilder();
    for (int s = 0; lettered && s < labels.size(); s++) {
      key.append(heading(s))
          .append(" is ")
          .append(labels.get(s))
          .append(s + 1 < labels.size() ? "; " : ". ");
    }
    key.append(
        "An arrow marks a look that crossed, and a dash a statistic left out or a look with no boundary. A positive z favours ");
    key.append(look.arms().firstName()).append('.');
    Unpaired unpaired = look.unpaired();
    if (unpaired != null) {
      key.append(" The unpaired columns treat every member as independent and decide nothing.");
      if (!unpaired.boundaries()) {
        key.append(" With this many looks, their boundaries are not solved.");
      }
    }
    return key.toString();
  }

  private String heading(int statistic) {
    return lettered ? "z(" + (char) ('a' + statistic) + ")" : labels.get(statistic);
  }

  private String z(@Nullable Double value) {
    return Figures.fixed(look.arms().signed(value), 3);
  }
}

package org.pemax.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.pemax.analysis.FileAnalysis;
import org.pemax.analysis.LookFindings;
import org.pemax.engine.LookResult;
import org.pemax.input.Figures;
import org.pemax.input.Names;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.Arm;

/** The looks of {@code pemax analyze} for a terminal. */
record AnalysisText(Protocol protocol, FileAnalysis analysis) {

  void print(PrintWriter out) {
    List<LookResult> looks = analysis.looks().stream().map(LookFindings::result).toList();
    out.printf(
        "%s-sided alpha %s, %s; %s %s covariance.%n",
        protocol.sides() == 1 ? "One" : "Two",
        Figures.plain(protocol.alpha()),
        protocol.spending().describe(),
        protocol.paired() ? "paired" : "unpaired",
        Names.of(protocol.covariance()));
    out.printf("A positive z favours %s.%n%n", Names.quote(label(Arm.TREATMENT)));
    if (!looks.isEmpty()) {
      table(looks).print(out);
      out.println();
      out.println(conclusion(looks));
    }
    for (LookResult look : looks) {
      look.warnings().forEach(warning -> out.println("Look " + look.look() + ": " + warning));
    }
    analysis.notes().forEach(out::println);
    ResultText.printSupportive(analysis.looks(), out);
    new GuidanceText(protocol, analysis.looks()).print(out);
  }

  private TextTable table(List<LookResult> looks) {
    List<String> headings =
        new ArrayList<>(List.of("Look", "Cut-off", "Members", "Events", "Fraction", "Alpha spent"));
    protocol.statistics().forEach(statistic -> headings.add(statistic.label()));
    headings.add(protocol.combination().isEmpty() ? "Maximum" : "Combined");
    headings.addAll(List.of("Boundary", "Crossed"));
    TextTable table = new TextTable(headings);
    for (LookResult look : looks) {
      List<String> row = new ArrayList<>();
      row.add(Integer.toString(look.look()));
      row.add(look.cutoff() == null ? "all data" : look.cutoff().toString());
      row.add(Integer.toString(look.members()));
      row.add(Integer.toString(look.events()));
      row.add(Figures.fixed(look.informationFraction(), 3));
      row.add(Figures.probability(look.alphaSpent()));
      look.statistics().forEach(statistic -> row.add(Figures.fixed(statistic.z(), 3)));
      row.add(Figures.fixed(look.combined(), 3));
      row.add(Figures.fixed(look.boundary(), 3));
      row.add(look.crossed() ? "yes" : "no");
      table.add(row);
    }
    return table;
  }

  private String conclusion(List<LookResult> looks) {
    for (LookResult look : looks) {
      Arm favoured = look.favours();
      if (favoured != null) {
        return "The boundary was first crossed at look %s, in favour of %s (%s against %s)."
            .formatted(
                look.look(),
                Names.quote(label(favoured)),
                Figures.fixed(look.combined(), 3),
                Figures.fixed(look.boundary(), 3));
      }
    }
    return "The boundary was not crossed.";
  }

  private String label(Arm arm) {
    return protocol.layout().arms().label(arm);
  }
}

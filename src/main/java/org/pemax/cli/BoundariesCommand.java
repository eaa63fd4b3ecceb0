package org.pemax.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.pemax.input.Figures;
import org.pemax.stats.boundary.BoundaryRequest;
import org.pemax.stats.boundary.BoundaryTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pemax boundaries}: the boundaries of a design, with no data. */
@Command(
    name = "boundaries",
    description = "Solve the boundaries for given information fractions and correlation.",
    footer = {
      "",
      "The smallest request, for one statistic with independent increments:",
      "  {\"alpha\": 0.05, \"sides\": 2, \"fractions\": [0.5, 0.75, 1]}",
      "Other fields: correlation, spending, combination, boundaryMethod, draws, seed."
    })
final class BoundariesCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Parameters(paramLabel = "FILE", description = "The request, as JSON.")
  Path file;

  @Mixin Output output = new Output();

  @Override
  public void run() {
    BoundaryRequest request = new BoundaryRequest(InputFiles.json(file, "request"));
    BoundaryTable table = BoundaryTable.solve(request);
    output.print(table, out -> print(request, table, out));
  }

  private static void print(BoundaryRequest request, BoundaryTable table, PrintWriter out) {
    out.println(request.describe());
    out.println();
    TextTable text =
        new TextTable(
            List.of("Look", "Fraction", "Alpha spent", "Cumulative", "Boundary", "Standard error"));
    for (int look = 0; look < table.fractions().size(); look++) {
      text.add(
          List.of(
              String.valueOf(look + 1),
              Figures.fixed(table.fractions().get(look), 3),
              Figures.probability(table.alphaSpent().get(look)),
              Figures.probability(table.alphaCumulative().get(look)),
              Figures.fixed(table.boundary().get(look), 4),
              Figures.fixed(table.boundaryStandardError().get(look), 4)));
    }
    text.print(out);
    if (!table.warnings().isEmpty()) {
      out.println();
      table.warnings().forEach(out::println);
    }
  }
}

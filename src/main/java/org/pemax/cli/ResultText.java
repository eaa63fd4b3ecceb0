package org.pemax.cli;

import java.io.PrintWriter;
import java.util.List;
import org.pemax.analysis.LookFindings;
import org.pemax.input.Names;
import org.pemax.stats.method.ResultTable;
import org.pemax.stats.method.SupportiveResult;

/** The results of fixed-sample methods for a terminal. */
final class ResultText {
  private ResultText() {}

  static void print(List<ResultTable> tables, PrintWriter out) {
    for (int i = 0; i < tables.size(); i++) {
      ResultTable table = tables.get(i);
      if (i > 0) {
        out.println();
      }
      out.println(Names.oneLine(table.title()));
      if (!table.rows().isEmpty()) {
        TextTable.of(table).print(out);
      }
      table.notes().forEach(out::println);
    }
  }

  /** Those of the first look that crossed, or else of the last; the JSON has every look's. */
  static void printSupportive(List<LookFindings> looks, PrintWriter out) {
    looks.stream()
        .reduce((earlier, later) -> earlier.result().crossed() ? earlier : later)
        .filter(look -> !look.supportive().isEmpty())
        .ifPresent(
            look -> {
              out.printf("%nLook %s. %s%n%n", look.result().look(), SupportiveResult.CAUTION);
              print(look.supportive().stream().flatMap(one -> one.tables().stream()).toList(), out);
            });
  }
}

package org.pemax.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pemax.simulation.SimulationRequest;
import org.pemax.simulation.SimulationResult;
import org.pemax.testing.Simulations;

/**
 * The type I error of the default protocol, in 100,000 trials a scenario. Arguments: the numbers of
 * the rows to run; all by default.
 */
public final class NullScenariosStudy {
  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'timeUnit': 'years'}, 'pairs': 100, 'accrual': {'duration': 1},
          'hazards': {'control': [0.5], 'treatment': [0.5]},
          'dependence': {'model': 'moran', 'correlation': 0.4},
          'replicates': 100000, 'compare': false
          """);

  private static final String ONE_SIDED = "'protocol': {'sides': 1, 'alpha': 0.025}";
  private static final String SETS =
      "'controls': 3, 'dependence': {'model': 'clayton', 'tau': 0.3}";
  private static final String CORRECTED = "'protocol': {'skewCorrection': true}";
  private static final String HEAVY_LOSS = "'loss': {'control': 1, 'treatment': 3}";
  private static final String UNEQUAL_LOSS = "'loss': {'control': 0.1, 'treatment': 0.6}";

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Row(String name, int looks, String... changes) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("Base", 3),
          new Row("30 pairs", 3, "'pairs': 30"),
          new Row("50 pairs", 3, "'pairs': 50"),
          new Row("250 pairs", 3, "'pairs': 250"),
          new Row("1,000 pairs", 3, "'pairs': 1000"),
          new Row("Correlation 0", 3, moran(0)),
          new Row("Correlation 0.7", 3, moran(0.7)),
          new Row("Correlation 0.9", 3, moran(0.9)),
          new Row("Correlation 0.9, 30 pairs", 3, moran(0.9), "'pairs': 30"),
          new Row("Clayton, tau 0.5", 3, "'dependence': {'model': 'clayton', 'tau': 0.5}"),
          new Row("Ties: visits every 0.25", 3, "'visitEvery': 0.25"),
          new Row("Ties: visits every 0.5", 3, "'visitEvery': 0.5"),
          new Row("Loss 0.1 and 0.6", 3, UNEQUAL_LOSS),
          new Row("Loss 1 and 3", 3, HEAVY_LOSS),
          new Row("Loss 0.1 and 0.6, one-sided", 3, UNEQUAL_LOSS, ONE_SIDED),
          new Row("Incomplete pairs: 20% absent", 3, "'missing': 0.2"),
          new Row("Incomplete pairs: 50% absent", 3, "'missing': 0.5"),
          new Row("Few events", 3, hazard(0.08)),
          new Row("1:3 sets, few events", 3, SETS, hazard(0.04)),
          new Row("1:3 sets, few events, one-sided", 3, SETS, hazard(0.04), ONE_SIDED),
          new Row("1:3 sets, one-sided", 3, SETS, ONE_SIDED),
          new Row("Reports late by 0.25", 3, "'reportingDelay': 0.25"),
          new Row("Reports late by 0.25, visits", 3, "'reportingDelay': 0.25, 'visitEvery': 0.25"),
          new Row("5 looks", 5),
          new Row("10 looks", 10),
          new Row("5 looks, Pocock", 5, "'protocol': {'spending': {'function': 'pocock'}}"),
          new Row("One-sided", 3, ONE_SIDED),
          new Row(
              "Looks at 40, 80, 120 events",
              3,
              "'protocol': {'information': null,"
                  + " 'looks': [{'events': 40}, {'events': 80}, {'events': 120}]}"),
          new Row("Loss 1 and 3, one-sided", 3, HEAVY_LOSS, ONE_SIDED),
          new Row("Row 15, corrected", 3, UNEQUAL_LOSS, ONE_SIDED, CORRECTED),
          new Row("Row 19, corrected", 3, SETS, hazard(0.04), CORRECTED),
          new Row("Row 20, corrected", 3, SETS, hazard(0.04), ONE_SIDED, CORRECTED),
          new Row("Row 21, corrected", 3, SETS, ONE_SIDED, CORRECTED),
          new Row("Row 29, corrected", 3, HEAVY_LOSS, ONE_SIDED, CORRECTED));

  private NullScenariosStudy() {}

  public static void main(String[] args) {
    System.out.println(
        "| Row | Scenario | Pairs | Looks | Events | Alpha | Type I error | Over alpha |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
    for (int number = 1; number <= ROWS.size(); number++) {
      if (args.length == 0 || List.of(args).contains(String.valueOf(number))) {
        run(number, ROWS.get(number - 1));
      }
    }
  }

  private static void run(int number, Row row) {
    ObjectNode json = Simulations.with(BASE, evenLooks(row.looks)).put("seed", number);
    for (String change : row.changes) {
      json = Simulations.with(json, change);
    }
    SimulationRequest request = Simulations.request(json);
    SimulationResult result = Simulations.run(json);
    double alpha = request.design().protocol().alpha();
    System.out.printf(
        Locale.ROOT,
        "| %d | %s | %d | %d | %.0f | %s | %s | %.3f |%n",
        number,
        row.name,
        request.design().scenario().pairs(),
        row.looks,
        result.looks().get(row.looks - 1).events().value(),
        alpha,
        Simulations.cell(result.methods().get(0).rejection()),
        result.rejectionRate() / alpha);
  }

  private static String evenLooks(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(look -> "{'cutoff': " + 3.0 * look / count + "}")
        .collect(
            Collectors.joining(
                ", ",
                "'protocol': {'information': {'calendar': {'start': 0, 'end': 3}}, 'looks': [",
                "]}"));
  }

  private static String moran(double correlation) {
    return "'dependence': {'model': 'moran', 'correlation': " + correlation + "}";
  }

  private static String hazard(double rate) {
    return "'hazards': {'control': [%s], 'treatment': [%s]}".formatted(rate, rate);
  }
}

package org.pemax.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.input.Figures;
import org.pemax.testing.Simulations;

class SimulateCommandTest {
  private static final ObjectNode BASE =
      Simulations.json(
          """
          'protocol': {'looks': [{'events': 15}, {'events': 30}]}, 'pairs': 25,
          'accrual': {'duration': 1}, 'hazards': {'control': [1], 'treatment': [0.4]},
          'replicates': 200
          """);

  @TempDir Path folder;

  @Test
  void theTablesShowWhatTheJsonHolds() throws IOException {
    Path file = file("'curve': {'over': 'hazard-ratio', 'values': [0.5, 1]}");
    JsonNode json = Cli.run("simulate", file, "--json").json();
    double rate = json.get("rejectionRate").asDouble();
    assertEquals(Math.sqrt(rate * (1 - rate) / 200), json.get("standardError").asDouble(), 1e-15);
    String text = Cli.run("simulate", file).out();
    assertTrue(text.startsWith("Power of PEMAX: " + Figures.fixed(rate, 4)), text);
    assertTrue(text.contains("PWKM, unpaired") && text.contains("Power by hazard ratio"), text);
  }

  @Test
  void optionsOverrideTheFile() throws IOException {
    assertEquals(
        Cli.run("simulate", file("'replicates': 70, 'seed': 5, 'compare': false")).out(),
        Cli.run("simulate", file(""), "--replicates=70", "--seed=5", "--no-compare", "--threads=3")
            .out());
  }

  @Test
  void sizeSaysWhatThePairingSaves() throws IOException {
    Path file = file("'dependence': {'model': 'moran', 'correlation': 0.8}");
    JsonNode json = Cli.run("size", file, "--power", 0.8, "--json").json();
    String text = Cli.run("size", file, "--power", 0.8).out();
    assertTrue(
        text.startsWith(
            "A power of 0.8 needs %s pairs and %s events."
                .formatted(json.get("pairs"), json.get("events"))),
        text);
    assertTrue(text.contains("saves " + json.get("pairsSaved") + " pairs"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          simulate | 'pair': 3 | "pairs"
          simulate | 'pairs': null | needs the field "pairs"
          simulate | 'pairs': 0 | pairs must be from 1
          simulate | 'pairs': 2.5 | a whole number
          simulate | 'replicates': 0 | replicates must be from 1
          simulate | 'pairs': 1000000, 'replicates': 100000000 | days of processor time
          simulate | 'accrual': {'duration': -1} | accrual.duration must be 0 or positive
          simulate | 'hazards': {'control': [1, 2], 'treatment': [1]} | one rate more than
          simulate | 'hazards': {'control': [1], 'treatment': [-1]} | hazards.treatment must be
          simulate | 'hazards': {'control': [0], 'treatment': [1]} | needs a rate above 0
          simulate | 'hazards': {'changePoints': [2, 1], 'control': [], 'treatment': []} | ascending
          simulate | 'dependence': {'model': 'moren', 'correlation': 0.2} | "moran"
          simulate | 'dependence': {'model': 'clayton', 'correlation': 0.2} | takes "tau"
          simulate | 'dependence': {'model': 'moran', 'correlation': 1.2} | from 0 to 0.99
          simulate | 'dependence': {'model': 'moran', 'correlation': 0.2}, 'controls': 3 | use clayton
          simulate | 'controls': 3, 'protocol': {'covariance': 'andrei-murray'} | andrei-murray
          simulate | 'missing': 1 | missing is a chance
          simulate | 'visitEvery': 0 | visitEvery must be above 0
          simulate | 'protocol': {'looks': [{'cutoff': '2020-01-01'}]} | the date of its start
          simulate | 'protocol': {'looks': []}, 'hazards': {'control': [1], 'treatment': [0]} | never ends
          simulate | 'curve': {'over': 'pairs', 'values': [1.5, 3]} | whole numbers
          simulate | 'curve': {'over': 'hazard-ratio', 'values': [1, 0.5]} | ascending
          size | 'power': 90 | at most 0.999
          size | 'pairs': null | event counts belong to
          size | 'hazards': {'control': [1], 'treatment': [1]} | the same hazards
          size | 'maxPairs': 10 | Even 10 pairs do not give a power of 0.9
          """)
  void badInputIsRefusedWithItsCause(String command, String changes, String cause)
      throws IOException {
    Cli run = Cli.run(command, file(changes));
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  private Path file(String changes) throws IOException {
    return Files.writeString(
        folder.resolve("request.json"), Simulations.with(BASE, changes).toString());
  }
}

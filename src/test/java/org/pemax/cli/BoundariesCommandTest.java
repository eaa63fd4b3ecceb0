package org.pemax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pemax.testing.Fixtures;

class BoundariesCommandTest {
  @TempDir Path folder;

  private Path file(String request) throws IOException {
    return Files.writeString(folder.resolve("request.json"), request.replace('\'', '"'));
  }

  private JsonNode solve(String request) throws IOException {
    return Cli.run("boundaries", file(request), "--json").json();
  }

  static Stream<Named<JsonNode>> referenceCases() {
    return Fixtures.reference("boundaries.json")
        .valueStream()
        .map(each -> Named.of(each.get("name").asText(), each));
  }

  @ParameterizedTest
  @MethodSource("referenceCases")
  void agreesWithTheReference(JsonNode reference) throws IOException {
    JsonNode result = solve(reference.get("request").toString());
    JsonNode expected = reference.get("expected");
    assertThat(result.get("boundary")).hasSameSizeAs(expected.get("boundary"));
    for (int look = 0; look < expected.get("boundary").size(); look++) {
      assertThat(result.get("alphaSpent").get(look).asDouble())
          .isCloseTo(expected.get("alphaSpent").get(look).asDouble(), withinPercentage(1e-5));
      assertThat(result.get("boundary").get(look).asDouble())
          .isCloseTo(expected.get("boundary").get(look).asDouble(), within(0.003));
      assertThat(result.get("boundaryStandardError").get(look).asDouble()).isBetween(0.0, 0.0005);
    }
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void assumesIndependentIncrementsWithoutAMatrix() throws IOException {
    Cli run = Cli.run("boundaries", file("{'fractions': [0.2, 0.4, 0.6, 0.8, 1]}"));
    assertThat(run.status()).isZero();
    // The first reference case, which agrees with rpact.
    assertThat(run.out())
        .contains("Two-sided alpha 0.05", "per-side", "4.8769", "2.680", "1.08e-06");
  }

  @Test
  void aLookThatSpendsNothingHasNoBoundary() throws IOException {
    JsonNode result = solve("{'fractions': [0.0001, 0.5, 0.5, 0.9]}");
    assertThat(result.get("boundary"))
        .extracting(JsonNode::isNull)
        .containsExactly(true, false, true, false);
    assertThat(result.at("/alphaCumulative/3").asDouble()).isEqualTo(0.05);
    assertThat(result.get("warnings").toString())
        .contains("Look 1: It has no alpha", "Look 3: It has no alpha", "Look 4: It is the last");
  }

  @Test
  void takesTheMethodItsDrawsAndASeed() throws IOException {
    String request =
        "{'fractions': [0.3, 1], 'boundaryMethod': 'plain', 'draws': 5000, 'seed': %d}";
    JsonNode result = solve(request.formatted(1));
    assertThat(result.at("/draws/1").asInt()).isEqualTo(5000);
    assertThat(result.get("warnings").toString())
        .contains("Look 1", "largest draw")
        .doesNotContain("Look 2");
    assertThat(solve(request.formatted(1))).isEqualTo(result);
    assertThat(solve(request.formatted(2))).isNotEqualTo(result);
  }

  @Test
  void takesACombination() throws IOException {
    JsonNode result =
        solve(
            "{'sides': 1, 'alpha': 0.025, 'fractions': [1], 'combination': [3, 4], 'correlation': [[1, 0], [0, 1]]}");
    // 3 Z1 + 4 Z2 has standard deviation 5.
    assertThat(result.at("/boundary/0").asDouble()).isCloseTo(5 * 1.959964, within(1e-5));
  }

  @Test
  void saysWhenItRepairsTheMatrix() throws IOException {
    JsonNode result =
        solve("{'fractions': [1], 'correlation': [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]]}");
    assertThat(result.get("warnings").toString()).contains("negative eigenvalues");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{} | needs the field \"fractions\"",
        "{'fractions': []} | from 1 to 50 looks",
        "{'fractions': [0, 1]} | fractions[0] must be above 0",
        "{'fractions': [50, 100]} | at most 1",
        "{'fractions': [0.6, 0.5, 1]} | fractions[1] is below",
        "{'fractions': [1], 'alpha': 5} | at most 0.5",
        "{'fractions': [1], 'sides': 3} | must be 1 or 2",
        "{'fractions': [1], 'draws': 5} | must be from 100",
        "{'fractions': [1], 'corelation': [[1]]} | Did you mean \"correlation\"",
        "{'fractions': [1], 'combination': [1, 1]} | one weight a statistic",
        "{'fractions': [0.5, 1], 'correlation': [[1]]} | each of the 2 looks",
        "{'fractions': [0.5, 1], 'correlation': [[1, 0.5], [0.5]]} | correlation[1] has 1 entries",
        "{'fractions': [0.5, 1], 'correlation': [[1, 0.5], [0.6, 1]]} | must be symmetric",
        "{'fractions': [0.5, 1], 'correlation': [[2, 0.5], [0.5, 1]]} | not covariances",
        "{'fractions': [0.5, 1], 'correlation': [[1, 1.5], [1.5, 1]]} | from -1 to 1",
        "{'fractions': [0.5, 1], 'correlation': [[1, null], [null, 1]]} | [0][1] must be a finite number"
      })
  void refuses(String request, String message) throws IOException {
    Cli.run("boundaries", file(request), "--json").assertRefused(message);
  }
}

package org.pemax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.pemax.testing.Fixtures;

class TestCommandTest {
  private static final Path DRS = Fixtures.data("drs.csv");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyReferenceCaseAgrees() {
    return Fixtures.reference("supportive.json")
        .valueStream()
        .map(one -> dynamicTest(one.get("data") + " " + one.get("request"), () -> agrees(one)));
  }

  private void agrees(JsonNode reference) throws IOException {
    Path data = Fixtures.data(reference.get("data").asText());
    Path request = file(reference.get("request").toString());
    JsonNode actual = Cli.run("test", data, "--request", request, "--json").json();
    for (Map.Entry<String, JsonNode> field : reference.get("expected").properties()) {
      JsonNode expected = field.getValue();
      // 1e-7 relative, or half of the last digit where fewer are given.
      double rounding = expected.isInt() ? 0 : 0.5 * expected.decimalValue().ulp().doubleValue();
      assertThat(actual.path(field.getKey()).asDouble(Double.NaN))
          .as(field.getKey())
          .isCloseTo(
              expected.asDouble(),
              within(Math.max(rounding, 1e-7 * Math.abs(expected.asDouble()))));
    }
  }

  @Test
  void flagsDoWhatARequestDoes() throws IOException {
    Path request =
        file(
            """
            {"method": "log-rank", "covariates": ["age", "risk"], "weight": "gehan-adjusted",
             "confidenceLevel": 0.9, "paired": false}""");
    String flags =
        " --covariates age,risk --weight gehan-adjusted --confidence-level 0.9 --unpaired";

    assertThat(test("--json" + flags).json())
        .isEqualTo(Cli.run("test", DRS, "--request", request, "--json").json());
  }

  @Test
  void aCutOffGivesTheStatisticOfTheLookOnThatDay() throws IOException {
    Path protocol = file("{\"looks\": [{\"cutoff\": \"1976-06-01\"}]}");
    JsonNode look = Cli.run("analyze", DRS, "--protocol", protocol, "--json").json().at("/looks/0");

    assertThat(test("--json --cutoff 1976-06-01").json().get("z"))
        .isEqualTo(look.at("/statistics/0/z"));
    JsonNode area = test("--json --cutoff 1976-06-01 --method kaplan-meier").json();
    assertThat(area.get("z")).isEqualTo(look.at("/statistics/1/z"));
    assertThat(area.get("estimate")).isEqualTo(look.at("/effects/yearsOfLifeSaved/estimate"));
  }

  @Test
  void aProtocolSaysHowToReadTheFile() throws IOException {
    Path swapped = file("{\"arms\": {\"treatment\": \"control\", \"control\": \"treatment\"}}");

    assertThat(Cli.run("test", DRS, "--protocol", swapped, "--json").json().get("z").asDouble())
        .isEqualTo(-test("--json").json().get("z").asDouble());
  }

  @Test
  void peopleGetTables() {
    assertThat(test("--method hazard-ratio").out())
        .containsPattern("Hazard ratio, treatment over control +0.46016")
        .containsPattern("95% confidence interval +0.34468 to 0.61432");
  }

  @Test
  void analyzeShowsSupportiveResultsAndFailures() throws IOException {
    Path protocol =
        file(
            """
            {"supportive": [{"method": "trend", "groups": "rsik"}, {"method": "modified-score"}]}""");
    Cli run = Cli.run("analyze", DRS, "--protocol", protocol);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("not adjusted for repeated looks", "Did you mean \"risk\"?", "Stratum effects");
  }

  @Test
  void badInputGetsOneMessage() throws IOException {
    test("--method cox").assertRefused("--method cannot be \"cox\"");
    test("--time 5").assertRefused("--time does not go with --method log-rank");
    test("--method fixed-time").assertRefused("--method fixed-time needs --time.");
    test("--method trend").assertRefused("--method trend needs --groups.");
    test("--method fixed-time --time 1,080").assertRefused("'1,080' is not a number such as");
    test("--method kaplan-meier --min-at-risk 2.5").assertRefused("is not a whole number");
    test("--weight peto").assertRefused("Did you mean \"peto-prentice\"? Known: log-rank,");
    test("--method fixed-time --time NaN").assertRefused("must be a finite number");
    test("--method fixed-time --time 9000").assertRefused("beyond the follow-up");
    test("--cutoff soon").assertRefused("--cutoff");
    Cli.run("test", DRS, "--request", file("{}"), "--time", 5).assertRefused("not both");
  }

  private static Cli test(String flags) {
    return Cli.run(Stream.concat(Stream.of("test", DRS), Stream.of(flags.split(" "))).toArray());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ".json"), text);
  }
}

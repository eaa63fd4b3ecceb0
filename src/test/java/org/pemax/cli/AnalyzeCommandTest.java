package org.pemax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.testing.Fixtures;
import org.pemax.testing.ReferenceLooks;

class AnalyzeCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drs-combination",
        "drs-five-looks",
        "drs-five-looks-paper",
        "drs-five-looks-unpaired",
        "drs-one-sided-weights",
        "etdrs-nine-looks",
        "etdrs-nine-looks-paper",
        "etdrs-one-look",
        "etdrs-one-look-paper",
        "etdrs-one-look-paper-unpaired"
      })
  void agreesWithTheReference(String name) throws IOException {
    JsonNode reference = Fixtures.reference("looks-" + name + ".json");
    Path protocol = write("protocol.json", reference.get("protocol").toString());
    Path data = Fixtures.data(reference.get("data").asText());

    JsonNode result = Cli.run("analyze", data, "--protocol", protocol, "--json").json();

    ReferenceLooks.assertAgrees(result, reference.get("expected"), name);
    assertThat(result.get("looks"))
        .allSatisfy(
            look ->
                assertThat(look.get("boundaryStandardError").asDouble())
                    .isLessThanOrEqualTo(0.0005));
    if (name.startsWith("etdrs-nine")) {
      assertThat(result.get("looks").findValuesAsText("crossed").indexOf("true") + 1).isEqualTo(6);
    }
  }

  @Test
  void saysHowItReadTheFile() {
    Cli run = Cli.run("analyze", Fixtures.data("drs.csv"));

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "Read 394 rows of CSV",
            "Covariates: age, diabetes, laser, risk",
            "first crossed at look 1");
  }

  @Test
  void theJsonCarriesTheNotesOnTheReading() throws IOException {
    Path data = write("titled.txt", "A title\n" + Files.readString(Fixtures.data("drs.csv")));

    Cli run = Cli.run("analyze", data, "--json");

    assertThat(run.json().at("/reading/notes/0").asText()).startsWith("The header is row 2");
    assertThat(run.err()).contains("The header is row 2");
  }

  @Test
  void aWarningOnTheReadingStandsBesideTheResult() throws IOException {
    Path data =
        write(
            "adtte.csv",
            """
    USUBJID,TRTP,STARTDT,ADT,AVAL,CNSR
    1,treatment,2021-03-04,2021-03-13,10,0
    1,control,2021-03-04,2021-03-08,5,0
    """);

    assertThat(Cli.run("analyze", data).out())
        .containsSubsequence("The boundary was not crossed.", "Warning: ", "countEntryDay");
    assertThat(Cli.run("analyze", data, "--json").json().at("/notes/0").asText())
        .contains("countEntryDay");
  }

  @Test
  void badDataExitWithTwoAndNoResult() throws IOException {
    Path data = write("bad.csv", "pair,arm,time,event\n1,control,-1,1\n1,treatment,1,x\n");

    Cli run = Cli.run("analyze", data, "--json");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("Row 2, column \"time\"", "Row 3, column \"event\"")
        .doesNotContain("Exception");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}

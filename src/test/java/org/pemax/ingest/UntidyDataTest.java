package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.ingest.Samples.CSV;
import static org.pemax.ingest.Samples.MEMBERS;
import static org.pemax.ingest.Samples.notes;
import static org.pemax.ingest.Samples.read;
import static org.pemax.ingest.Samples.refusal;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clutter that cannot change a result is passed over; what can is refused or pointed out. */
class UntidyDataTest {
  @Test
  void furtherColumnsThatShareANameAreLeftOut() {
    DataFile file = read(CSV.replace("\n", ",a,b\n").replaceFirst(",a,b", ",note,Note"), "");

    assertThat(file.data().members()).isEqualTo(MEMBERS);
    assertThat(file.reading().warnings()).singleElement().asString().contains("\"note\"");
  }

  @Test
  void aRemarkBesideTheTableIsLeftOut() {
    DataFile file = read(CSV.replace("\n", ",\n").replaceFirst("9,\n", "9,check this\n"), "");

    assertThat(file.data().members()).isEqualTo(MEMBERS);
    assertThat(notes(file)).contains("right of the last named column");
  }

  @Test
  void aDecimalCommaIsNotTakenForARemark() {
    assertThat(refusal("pair,arm,time,event,\n1,control,13,1,0\n1,treatment,9,1\n", ""))
        .hasMessageContainingAll("Row 2", "under no column's name");
  }

  @Test
  void aSlipInAnIdIsPointedOut() {
    assertThat(notes(read(CSV.replaceFirst("\n5,", "\n5x,"), "")))
        .contains("2 units have one member only: \"5\", \"5x\"");
  }

  @Test
  void armsThatTheProtocolLacksAltogetherAreOneFault() {
    String coded = Samples.with("arm", arm -> arm.equals("treatment") ? "1" : "0");

    assertThat(refusal(coded, "").faults()).singleElement().asString().contains("\"0\", \"1\"");
    assertThat(read(coded, "'arms':{'treatment':1,'control':0}").data().members())
        .isEqualTo(MEMBERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"drs.xpt", "drs.sas7bdat"})
  void entriesUnderAnUnknownSasFormatAreNotTakenForNumbers(String name) {
    String bytes = new String(Samples.bytes(name), StandardCharsets.ISO_8859_1);

    assertThat(refusal(bytes.replace("DATE", "MYDT").getBytes(StandardCharsets.ISO_8859_1), ""))
        .hasMessageContainingAll("\"entry\"", "DATE9.");
  }
}

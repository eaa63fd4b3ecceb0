package org.pemax.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pemax.ingest.Samples.MEMBERS;
import static org.pemax.ingest.Samples.notes;
import static org.pemax.ingest.Samples.read;
import static org.pemax.ingest.Samples.refusal;
import static org.pemax.ingest.Samples.with;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pemax.stats.data.Member;

/** A file that can be read in two ways is refused, and the setting that it names resolves it. */
class AmbiguousDataTest {
  private static final String DATES = "pair,arm,entry,time,event\n1,control,03/04/2021,5,1\n";

  @Test
  void datesThatFitBothOrders() {
    assertThat(refusal(DATES, "")).hasMessageContainingAll("entry", "day-first", "dateOrder");
    assertThat(read(DATES, "'dateOrder':'day-first'").data().entry(0)).hasToString("2021-04-03");
    assertThat(read(DATES, "'dateOrder':'month-first'").data().entry(0)).hasToString("2021-03-04");
  }

  @Test
  void aLaterRowSettlesTheOrderOfEarlierOnes() {
    DataFile file = read(DATES + "2,control,25/04/2021,5,1", "");

    assertThat(file.data().entry(0)).hasToString("2021-04-03");
    assertThat(notes(file)).contains("day-first, as row 3 shows");
  }

  @Test
  void datesInBothOrders() {
    String text = DATES + "2,control,25/04/2021,5,1\n3,control,04/25/2021,5,1";

    assertThat(refusal(text, ""))
        .hasMessageContaining("day-first in row 3 and month-first in row 4");
    assertThat(refusal(text, "'dateOrder':'day-first'").faults())
        .extracting(Fault::row)
        .containsExactly(4);
  }

  @Test
  void statusCodedOneAndTwo() {
    String text = with("event", e -> e.equals("1") ? "2" : "1");

    assertThat(refusal(text, "")).hasMessageContainingAll("1 and 2", "eventCodes");
    assertThat(read(text, "'eventCodes':{'event':2,'censored':[1]}").data().members())
        .isEqualTo(MEMBERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"censor", "Censored", "cens", "os_censor"})
  void aColumnNamedLikeCensor(String name) {
    String text = with("event", e -> e.equals("1") ? "0" : "1").replace("event", name);
    String named = "'columns':{'event':'" + name + "'}";

    assertThat(refusal(text, "")).hasMessageContaining(name);
    assertThat(refusal(text, named)).hasMessageContainingAll(name, "direction", "eventCodes");
    assertThat(read(text, named + ",'eventCodes':{'event':0,'censored':1}").data().members())
        .isEqualTo(MEMBERS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,387|1387|1.387", "1.387|1.387|1387"})
  void aMarkThatMaySeparateThousands(String time, double underPoint, double underComma) {
    String text = "pair;arm;time;event\n1;control;" + time + ";1\n";

    assertThat(refusal(text + "2;control;600;0", ""))
        .hasMessageContainingAll("Row 2", "decimalMark");
    assertThat(firstTime(text, "'decimalMark':'point'")).isEqualTo(underPoint);
    assertThat(firstTime(text, "'decimalMark':'comma'")).isEqualTo(underComma);
    assertThat(firstTime(text + "2;control;0.5;0", "")).isEqualTo(underPoint);
    assertThat(firstTime(text + "2;control;0,5;0", "")).isEqualTo(underComma);
  }

  @Test
  void aListInAnotherColumnProvesNoDecimalComma() {
    assertThat(refusal("pair,arm,time,event,sites\n1,control,\"1,387\",1,\"1,2\"", ""))
        .hasMessageContaining("decimalMark");
  }

  @Test
  void twoColumnsForOneRole() {
    String text = "id,subject,arm,time,event\n1,7,control,5,1";

    assertThat(refusal(text, "")).hasMessageContainingAll("\"id\", \"subject\"", "columns");
    assertThat(read(text, "'columns':{'pair':'SUBJECT'}").data().pairName(0)).isEqualTo("7");
  }

  @Test
  void numberedArms() {
    String text = with("arm", arm -> arm.equals("treatment") ? "1.0" : "0");

    assertThat(refusal(text, "")).hasMessageContainingAll("\"0\", \"1.0\"", "arms.ignore");
    assertThat(read(text, "'arms':{'treatment':1,'control':0}").data().members())
        .isEqualTo(MEMBERS);
  }

  @Test
  void numberedColumnsOfAPair() {
    String text = "pair,t1,d1,t2,d2\n1,5,1,6,0\n2,NA,,7,1";
    String columns =
        "'columns':{'treatmentTime':'t1','treatmentEvent':'d1','controlTime':'t2','controlEvent':'d2'}";

    assertThat(refusal(text, "")).hasMessageContaining("treatmentTime");
    assertThat(read(text, columns).data().members())
        .extracting(m -> m.pair() + " " + m.arm() + " " + m.time() + " " + m.event())
        .containsExactly("1 CONTROL 6.0 false", "1 TREATMENT 5.0 true", "2 CONTROL 7.0 true");
    assertThat(refusal(text + "\n3,4,,7,1", columns)).hasMessageContaining("Row 4, column \"d1\"");
  }

  @Test
  void aTimeColumnInAnotherUnit() {
    String text = Samples.CSV.replace("time", "Time (months)");

    assertThat(refusal(text, "")).hasMessageContainingAll("months", "timeUnit");
    assertThat(read(text, "'timeUnit':'months'").data().members()).isEqualTo(MEMBERS);
  }

  @Test
  void idsStayTextAndLookalikesAreNoted() {
    DataFile file = read("pair,arm,time,event\n=\"007\",control,5,1\n7,treatment,5,1", "");

    assertThat(file.data().members()).extracting(Member::pair).containsExactly("7", "007");
    assertThat(notes(file)).contains("\"7\" and \"007\"");
  }

  @Test
  void datesThatHaveLostTheirFormat() {
    String text = "pair,arm,entry,time,event\n1,control,44259,5,1";

    assertThat(refusal(text, "'timeUnit':'months'")).hasMessageContaining("lost their format");
    assertThat(notes(read(text, ""))).contains("lost their format");
  }

  @Test
  void categoriesThatDifferOnlyInCaseAreNoted() {
    assertThat(notes(read(Samples.CSV.replaceFirst("adult", "Adult"), "")))
        .contains("\"Adult\" and \"adult\" in \"diabetes\"");
  }

  @Test
  void twoEncodingsInOneFile() {
    String text = "pair,arm,time,event\nZo\u00C3\u00AB,control,5,1\nZo\u00EB,treatment,5,1";

    assertThat(refusal(text.getBytes(StandardCharsets.ISO_8859_1), ""))
        .hasMessageContaining("mixes UTF-8");
  }

  private static double firstTime(String text, String settings) {
    return read(text, settings).data().member(0).time();
  }
}

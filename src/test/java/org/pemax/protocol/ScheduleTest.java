package org.pemax.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pemax.protocol.Schedule.Standing;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.testing.Fixtures;

class ScheduleTest {
  private static final int[] DAYS = {10, 20, 20, 200};

  /** All enter on 2020-01-01; events on 11 January, twice on 21 January, and on 19 July. */
  private static final Dataset DATA =
      Dataset.of(
          IntStream.range(0, DAYS.length)
              .mapToObj(
                  i ->
                      new Member(
                          "p" + i, "a", Arm.CONTROL, day("2020-01-01"), DAYS[i], true, Map.of()))
              .toList());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'events': 2}                                           |            | 2020-01-21
          {'events': 2}                                           | 2020-03-01 | 2020-03-02
          {'after': 'P1M'}                                        |            | 2020-02-01
          {'after': 'P1M'}                                        | 2020-01-31 | 2020-02-29
          {'after': 10}                                           | 2020-01-31 | 2020-02-10
          {'events': 4, 'after': 'P6M'}                           | 2020-01-11 | 2020-07-19
          {'events': 4, 'after': 'P6M'}                           | 2020-02-01 | 2020-08-01
          {'events': 4, 'after': 'P6M', 'notAfter': '2020-07-25'} | 2020-02-01 | 2020-07-25
          {'events': 1, 'notBefore': '2020-04-01'}                |            | 2020-04-01
          {'events': 5, 'notAfter': '2021-01-01'}                 |            | 2021-01-01
          """)
  void isDueOnceTheDataIsCompleteThroughItsCutOff(String look, String previous, String cutoff) {
    String dayBefore = LocalDate.parse(cutoff).minusDays(1).toString();

    assertThat(standing(look, previous, cutoff)).isEqualTo(new Standing(day(cutoff), null));
    assertThat(standing(look, previous, dayBefore).waitsFor())
        .contains("complete through " + cutoff, dayBefore);
  }

  @Test
  void aTargetNeverReachedNeverFires() {
    Standing standing = standing("{'events': 5}", null, "2030-01-01");

    assertThat(standing.cutoff()).isNull();
    assertThat(standing.waitsFor()).startsWith("Waiting for 5 events; 4 are reported.");
  }

  @Test
  void nothingIsDueBeforeAnUploadDeclaresCompleteness() {
    assertThat(standing("{'events': 1}", null, null).waitsFor()).contains("No upload has declared");
  }

  @Test
  void withNoLooksThereIsOneAtTheEndOfFollowUp() {
    assertThat(new Schedule(Protocol.defaults(), DATA).cuts())
        .isEqualTo(List.of(new Schedule.Cut(day("2020-07-19"), true)));
  }

  @Test
  void aPeriodDoesNotCountFromALookThatNeverCame() {
    String looks =
        "'information': {'events': 9}, 'looks': [{'events': 1}, {'events': 5}, {'after': 'P1M'}, {'after': 'P1M', 'notAfter': '2021-01-01'}]";

    assertThat(new Schedule(Fixtures.protocol(looks), DATA).cuts())
        .containsExactly(
            new Schedule.Cut(day("2020-01-11"), false), new Schedule.Cut(day("2021-01-01"), true));
  }

  @Test
  void anUnplannedLookMovesNoPlannedOne() {
    String looks =
        "'information': {'events': 9}, 'looks': [{'cutoff': '2020-01-15', 'unplanned': true}, {'after': 'P1M'}, {'cutoff': '2020-02-20', 'unplanned': true}, {'after': 'P1M'}]";

    assertThat(new Schedule(Fixtures.protocol(looks), DATA).cuts())
        .extracting(cut -> String.valueOf(cut.cutoff()))
        .containsExactly("2020-01-15", "2020-02-01", "2020-02-20", "2020-03-01");
  }

  private static Standing standing(String look, String previous, String completeThrough) {
    Protocol protocol = Fixtures.protocol("'looks': [" + look + "]");
    return new Schedule(protocol, DATA)
        .standing(
            protocol.looks().get(0),
            new EarlierLooks(day(previous), day(previous)),
            day(completeThrough));
  }

  private static CalendarTime day(String text) {
    return text == null ? null : CalendarTime.of(LocalDate.parse(text));
  }
}

package org.pemax.stats.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.pemax.testing.SmallTrials.control;
import static org.pemax.testing.SmallTrials.treated;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  @Test
  void cutsEachMemberAtItsOwnEntry() {
    Dataset data =
        Dataset.of(
            List.of(
                treated(1, 0, 10, true), control(1, 4, 7, true),
                treated(2, 10, 0, true), control(2, 11, 1, true)));

    assertThat(Snapshot.cut(data, CalendarTime.of(10), TimeScale.DAYS).members())
        .extracting(Member::pair, Member::arm, Member::time, Member::event)
        .containsExactly(
            tuple("1", Arm.CONTROL, 6.0, false),
            tuple("1", Arm.TREATMENT, 10.0, true),
            tuple("2", Arm.TREATMENT, 0.0, true));
  }

  @Test
  void roundingNeitherSplitsATieNorLosesTheTriggeringEvent() {
    Dataset data = Dataset.of(List.of(treated(1, 0.7, 0.1, true), control(1, 0, 0.3 - 0.2, true)));
    CalendarTime trigger = new EventCalendar(data, TimeScale.DAYS).whenReached(2).orElseThrow();
    assertThat(trigger.value() - 0.7).isLessThan(0.1);

    RiskTable table = Snapshot.cut(data, trigger, TimeScale.DAYS).table();

    assertThat(table.size()).isEqualTo(1);
    assertThat(table.events(0)).isEqualTo(2);
  }

  @Test
  void anEventsDayIsTheFirstWhoseCutHoldsIt() {
    CalendarTime entry = CalendarTime.of(LocalDate.of(2020, 2, 27));
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      TimeScale scale = new TimeScale(List.of(TimeUnit.values()).get(i % 4), random.nextBoolean());
      double days = 2 + random.nextInt(900) + (i % 3 == 0 ? 0.25 : 0);
      double time = days / scale.unit().days();
      Dataset data =
          Dataset.of(List.of(new Member("1", "a", Arm.CONTROL, entry, time, true, Map.of())));

      CalendarTime day = new EventCalendar(data, scale).whenReached(1).orElseThrow();

      assertThat(day.value() - entry.value())
          .isEqualTo(Math.ceil(days) - (scale.countEntryDay() ? 1 : 0));
      assertThat(Snapshot.cut(data, day, scale).event(0)).isTrue();
      assertThat(Snapshot.cut(data, CalendarTime.of(day.date().minusDays(1)), scale).event(0))
          .isFalse();
    }
  }

  @Test
  void refusesACutOffOfAnotherKindAndAKeyGivenTwice() {
    Dataset data = Dataset.of(List.of(treated(1, 0, 1, true)));

    assertThatThrownBy(
            () -> Snapshot.cut(data, CalendarTime.of(LocalDate.of(2020, 1, 1)), TimeScale.DAYS))
        .hasMessageContaining("is a date, but the entries are numbers");
    assertThatThrownBy(() -> Dataset.of(List.of(treated(1, 0, 1, true), treated(1, 0, 2, true))))
        .hasMessageContaining("twice");
  }

  @Test
  void theIndexSortIsStableOnSkewedAndTiedKeys() {
    Random random = new Random(2);
    for (int size : new int[] {0, 1, 2, 30, 500, 5000}) {
      double[] keys =
          random.doubles(size).map(u -> u < 0.3 ? Math.rint(u * 20) : Math.exp(40 * u)).toArray();

      assertThat(IndexSort.ascending(keys, size))
          .isEqualTo(
              IntStream.range(0, size)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> keys[i]))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }
}

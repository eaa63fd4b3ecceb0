package org.pemax.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.pemax.input.Json;
import org.pemax.protocol.Protocol;
import org.pemax.stats.covariance.Estimator;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Dataset;
import org.pemax.stats.data.Member;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.data.TimeScale;
import org.pemax.testing.SmallTrials;

@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF)
class LookPropertiesTest {
  private static final double[] CUTOFFS = {9, 14, 25};

  @Property(seed = "1")
  void rowOrderChangesNoBit(@ForAll long seed, @ForAll Estimator estimator) {
    List<Member> members = trial(seed, estimator);
    List<Member> shuffled = new ArrayList<>(members);
    Collections.shuffle(shuffled, new Random(seed));

    assertThat(looks(shuffled, estimator, CUTOFFS)).isEqualTo(looks(members, estimator, CUTOFFS));
  }

  @Property(seed = "2")
  void pairNamesChangeNothing(@ForAll long seed, @ForAll Estimator estimator) {
    List<Member> members = trial(seed, estimator);
    UnaryOperator<Member> rename =
        m ->
            SmallTrials.member(
                "é" + (Integer.parseInt(m.pair()) * 37 % 101),
                m.member(),
                m.arm(),
                m.entry().value(),
                m.time(),
                m.event());

    assertSame(
        looks(members.stream().map(rename).toList(), estimator, CUTOFFS),
        looks(members, estimator, CUTOFFS),
        1);
  }

  @Property(seed = "3")
  void swappingArmsTurnsEverySign(@ForAll long seed, @ForAll Estimator estimator) {
    List<Member> members = trial(seed, estimator);
    UnaryOperator<Member> swap =
        m ->
            SmallTrials.member(
                m.pair(), m.member(), m.arm().other(), m.entry().value(), m.time(), m.event());

    assertSame(
        looks(members.stream().map(swap).toList(), estimator, CUTOFFS),
        looks(members, estimator, CUTOFFS),
        -1);
  }

  @Property(seed = "4")
  void rescalingTimeLeavesZAlone(
      @ForAll long seed,
      @ForAll Estimator estimator,
      @ForAll @DoubleRange(min = 0.01, max = 1000) double factor) {
    List<Member> members = trial(seed, estimator);
    UnaryOperator<Member> rescale =
        m ->
            SmallTrials.member(
                m.pair(),
                m.member(),
                m.arm(),
                m.entry().value() * factor,
                m.time() * factor,
                m.event());

    assertSame(
        looks(
            members.stream().map(rescale).toList(),
            estimator,
            9 * factor,
            14 * factor,
            25 * factor),
        looks(members, estimator, CUTOFFS),
        1);
  }

  @Property(seed = "5")
  void appendingALookLeavesEarlierOnesAlone(@ForAll long seed, @ForAll Estimator estimator) {
    List<Member> members = trial(seed, estimator);

    assertThat(looks(members, estimator, CUTOFFS).subList(0, 2))
        .isEqualTo(looks(members, estimator, 9, 14));
  }

  @Property(seed = "6")
  void looksRecalledFromJsonGiveTheSameNextLook(@ForAll long seed, @ForAll Estimator estimator) {
    List<Member> members = trial(seed, estimator);
    List<LookResult> all = looks(members, estimator, CUTOFFS);
    List<CompletedLook> recalled = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      double cutoff = CUTOFFS[k];
      List<Member> knownThen = members.stream().filter(m -> m.entry().value() <= cutoff).toList();
      LookResult stored = Json.read(Json.write(all.get(k)), LookResult.class);
      recalled.add(LookEngine.recall(protocol(estimator), stored, cut(knownThen, cutoff)));
    }

    assertThat(LookEngine.run(protocol(estimator), recalled, cut(members, 25), false).result())
        .isEqualTo(all.get(2));
  }

  private static void assertSame(List<LookResult> actual, List<LookResult> expected, int sign) {
    for (int k = 0; k < expected.size(); k++) {
      assertThat(actual.get(k).events()).isEqualTo(expected.get(k).events());
      for (int s = 0; s < 2; s++) {
        assertThat(actual.get(k).statistics().get(s).z())
            .isCloseTo(sign * expected.get(k).statistics().get(s).z(), within(1e-9));
      }
      assertThat(actual.get(k).boundary()).isCloseTo(expected.get(k).boundary(), within(1e-6));
    }
  }

  private static List<Member> trial(long seed, Estimator estimator) {
    return SmallTrials.random(seed, 60, estimator == Estimator.INFLUENCE);
  }

  private static Protocol protocol(Estimator estimator) {
    return Protocol.parse("{\"information\": {\"events\": 140}}").with("covariance", estimator);
  }

  private static Snapshot cut(List<Member> members, double cutoff) {
    return Snapshot.cut(Dataset.of(members), CalendarTime.of(cutoff), TimeScale.DAYS);
  }

  private static List<LookResult> looks(
      List<Member> members, Estimator estimator, double... cutoffs) {
    List<CompletedLook> looks = new ArrayList<>();
    for (double cutoff : cutoffs) {
      looks.add(LookEngine.run(protocol(estimator), looks, cut(members, cutoff), false));
    }
    return looks.stream().map(CompletedLook::result).toList();
  }
}

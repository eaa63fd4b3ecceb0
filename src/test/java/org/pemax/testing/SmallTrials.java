package org.pemax.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.CalendarTime;
import org.pemax.stats.data.Member;

/** Members for tests, with numeric entries. */
public final class SmallTrials {
  private SmallTrials() {}

  public static Member treated(Object pair, double entry, double time, boolean event) {
    return member(pair, "treatment", Arm.TREATMENT, entry, time, event);
  }

  public static Member control(Object pair, double entry, double time, boolean event) {
    return member(pair, "control", Arm.CONTROL, entry, time, event);
  }

  public static Member member(
      Object pair, String name, Arm arm, double entry, double time, boolean event) {
    return new Member(pair.toString(), name, arm, CalendarTime.of(entry), time, event, Map.of());
  }

  /**
   * Dependent pairs that enter from 0 to 12, with ties, events at time 0, absent members and
   * members who enter apart. With {@code sets}, a unit may have two members in an arm.
   */
  public static List<Member> random(long seed, int pairs, boolean sets) {
    Random random = new Random(seed);
    List<Member> members = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      double frailty = 0.3 + 1.5 * random.nextDouble();
      int entry = random.nextInt(10);
      for (int place = 0; place < (sets ? 4 : 2); place++) {
        if (random.nextDouble() < (place < 2 ? 0.9 : 0.3)) {
          double time = Math.floor(-16 * Math.log(random.nextDouble()) / frailty) / 2;
          Arm arm = Arm.of(place % 2 == 0);
          members.add(
              member(
                  pair, "m" + place, arm, entry + random.nextInt(3), time, random.nextInt(4) > 0));
        }
      }
    }
    return members;
  }
}

package org.pemax.stats.method;

import java.util.List;
import org.pemax.stats.NotEstimableException;
import org.pemax.stats.data.Arm;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/** Each unit's size and share treated, for the methods that take units as strata. */
final class Allocation {
  private final int[] sizes;
  private final int[] treated;
  private final double overall;

  Allocation(Snapshot snapshot) {
    sizes = new int[snapshot.units().size()];
    treated = new int[sizes.length];
    for (int member = 0; member < snapshot.size(); member++) {
      sizes[snapshot.unit(member)]++;
      treated[snapshot.unit(member)] += snapshot.treated(member) ? 1 : 0;
    }
    overall = (double) snapshot.table().members(Arm.TREATMENT) / snapshot.size();
  }

  int size(int unit) {
    return sizes[unit];
  }

  double share(int unit) {
    return RiskTable.ratio(treated[unit], sizes[unit]);
  }

  double overallShare() {
    return overall;
  }

  /** A clause on the units that hold one arm only; refuses data in which all do. */
  List<String> checkUnits() {
    int entered = 0;
    int oneArm = 0;
    for (int unit = 0; unit < sizes.length; unit++) {
      entered += sizes[unit] > 0 ? 1 : 0;
      oneArm += sizes[unit] > 0 && (treated[unit] == 0 || treated[unit] == sizes[unit]) ? 1 : 0;
    }
    NotEstimableException.unless(
        oneArm < entered, "units are its strata, and every unit holds one arm only");
    return oneArm == 0
        ? List.of()
        : List.of(
            "units are the strata, and a unit with one arm only compares nothing: %s of the %s units"
                .formatted(oneArm, entered));
  }
}

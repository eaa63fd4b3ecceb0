package org.pemax.stats.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pemax.stats.data.RiskTable;
import org.pemax.stats.data.Snapshot;

/**
 * Cheng's fixed-point iteration (6.2) for one effect K a unit: K is the unit's events over the sum
 * of its members' Breslow hazards. A step is one pass over the event times and one over the
 * members, which are laid out unit by unit. It also gives the test at the current effects, from W =
 * event - K hazard.
 */
final class UnitEffects {
  /** Past this ratio of two effects, the next step could leave the range of a double. */
  private static final double WIDEST_RANGE = 1e250;

  private final Snapshot snapshot;
  private final double overallShare;

  // By unit; a unit's members are at the places from starts[unit] up to starts[unit + 1].
  private final int[] starts;
  private final double[] unitEvents;
  private final double[] withinFactors;
  private double[] effects;
  private double[] next;

  // By place. A member's rank is the number of event times that it lived to see.
  private final int[] members;
  private final int[] ranks;
  private final double[] events;
  private final double[] controls;

  // By rank.
  private final double[] deaths;
  private final double[] leaving;
  private final double[] hazard;

  private double score;
  private double withinVariance;
  private double squares;
  private boolean inRange;

  UnitEffects(Snapshot snapshot, Allocation allocation) {
    this.snapshot = snapshot;
    overallShare = allocation.overallShare();
    int units = snapshot.units().size();
    starts = new int[units + 1];
    withinFactors = new double[units];
    for (int unit = 0; unit < units; unit++) {
      int size = allocation.size(unit);
      double share = allocation.share(unit);
      starts[unit + 1] = starts[unit] + size;
      withinFactors[unit] = RiskTable.ratio(share * (1 - share) * size, size - 1);
    }
    members = new int[snapshot.size()];
    ranks = new int[members.length];
    events = new double[members.length];
    controls = new double[members.length];
    unitEvents = new double[units];
    deaths = layOut();
    leaving = new double[deaths.length];
    hazard = new double[deaths.length];
    effects = new double[units];
    next = new double[units];
    Arrays.setAll(next, unit -> unitEvents[unit] > 0 ? 1 : 0);
    for (int place = 0; place < members.length; place++) {
      leaving[ranks[place]] += next[snapshot.unit(members[place])];
    }
    step();
  }

  /** Positive in favour of treatment. */
  double score() {
    return score;
  }

  double withinVariance() {
    return withinVariance;
  }

  double overallVariance() {
    return overallShare * (1 - overallShare) * squares;
  }

  boolean canStep() {
    return inRange;
  }

  /** Moves to the next effects, takes the test there, and prepares the effects after them. */
  void step() {
    double[] current = next;
    next = effects;
    effects = current;
    accumulateHazard();
    double sum = 0;
    double within = 0;
    double allSquares = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int unit = 0; unit < effects.length; unit++) {
      if (unitEvents[unit] == 0) {
        continue;
      }
      int from = starts[unit];
      int to = starts[unit + 1];
      double exposure = 0;
      for (int place = from; place < to; place++) {
        exposure += hazard[ranks[place]];
      }
      double effect = unitEvents[unit] / exposure;
      double mean = (unitEvents[unit] - effects[unit] * exposure) / (to - from);
      double spread = 0;
      for (int place = from; place < to; place++) {
        double w = events[place] - effects[unit] * hazard[ranks[place]];
        sum += controls[place] * w;
        allSquares += w * w;
        spread += (w - mean) * (w - mean);
        leaving[ranks[place]] += effect;
      }
      within += withinFactors[unit] * spread;
      next[unit] = effect;
      least = effect < least ? effect : least;
      most = effect > most ? effect : most;
    }
    score = sum;
    withinVariance = within;
    squares = allSquares;
    inRange = most < WIDEST_RANGE * least;
  }

  /** For the units that have entered, relative to the first with an event. */
  List<StratumEffects.Unit> effects() {
    double reference = Arrays.stream(effects).filter(effect -> effect > 0).findFirst().orElse(1);
    List<StratumEffects.Unit> units = new ArrayList<>();
    for (int unit = 0; unit < effects.length; unit++) {
      if (starts[unit] < starts[unit + 1]) {
        String name = snapshot.data().pairName(snapshot.row(members[starts[unit]]));
        units.add(new StratumEffects.Unit(name, effects[unit] / reference));
      }
    }
    return units;
  }

  /** Turns the effects leaving at each rank into the hazard up to it, and clears them. */
  private void accumulateHazard() {
    double risk = 0;
    for (int rank = deaths.length - 1; rank > 0; rank--) {
      risk += leaving[rank];
      hazard[rank] = deaths[rank] / risk;
    }
    for (int rank = 1; rank < deaths.length; rank++) {
      hazard[rank] += hazard[rank - 1];
    }
    Arrays.fill(leaving, 0);
  }

  /** Fills the arrays by place, and returns the events at each rank. */
  private double[] layOut() {
    int[] free = starts.clone();
    double[] byRank = new double[snapshot.table().size() + 1];
    int rank = 0;
    for (int member = 0; member < members.length; member++) {
      int slot = snapshot.slot(member);
      if ((member == 0 || slot != snapshot.slot(member - 1)) && snapshot.table().events(slot) > 0) {
        byRank[++rank] = snapshot.table().events(slot);
      }
      int place = free[snapshot.unit(member)]++;
      members[place] = member;
      ranks[place] = rank;
      events[place] = snapshot.event(member) ? 1 : 0;
      controls[place] = snapshot.treated(member) ? 0 : 1;
      unitEvents[snapshot.unit(member)] += events[place];
    }
    return Arrays.copyOf(byRank, rank + 1);
  }
}

package org.pemax.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pemax.engine.JointMatrix;
import org.pemax.engine.LookEngine;
import org.pemax.engine.LookResult;
import org.pemax.input.BadInputException;
import org.pemax.protocol.Futility;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.conditional.ConditionalPower;
import org.pemax.simulation.conditional.Forecast;
import org.pemax.stats.boundary.BoundaryProblem;
import org.pemax.stats.boundary.PValues;
import org.pemax.stats.data.Snapshot;
import org.pemax.stats.effects.Effects;
import org.pemax.stats.effects.HazardRatio;

/** Works out the guidance for the last of the looks. A part that fails leaves a note instead. */
final class Guide {
  private final Protocol protocol;
  private final List<LookResult> looks;
  private final List<LookResult> earlier;
  private final LookResult look;
  private final boolean crossedBefore;
  private final List<String> notes = new ArrayList<>();

  Guide(Protocol protocol, List<LookResult> looks) {
    this.protocol = protocol;
    this.looks = looks;
    earlier = looks.subList(0, looks.size() - 1);
    look = looks.get(looks.size() - 1);
    crossedBefore = earlier.stream().anyMatch(LookResult::crossed);
  }

  Guidance guidance(Snapshot snapshot, Effects effects) {
    if (look.boundary() == null) {
      notes.add("A look with no boundary has no repeated interval and no adjusted p-value.");
    }
    if (look.crossed() && !crossedBefore && !look.finalLook()) {
      notes.add(
          "An estimate taken at an early stop tends to be too large, because a trial is more likely"
              + " to cross when chance has added to the effect. The repeated intervals allow for"
              + " this; the estimates do not.");
    }
    RepeatedIntervals intervals = new RepeatedIntervals(protocol, look, notes);
    RepeatedInterval saved = intervals.around(effects.yearsOfLifeSaved());
    RepeatedInterval ratio = intervals.around(effects.hazardRatio());
    Double repeated = attempt("The repeated p-value", this::repeatedPValue);
    Double stagewise = attempt("The stage-wise p-value", this::stagewisePValue);
    ConditionalPower power = null;
    Boolean futile = null;
    if (!crossedBefore && !look.crossed() && looks.stream().noneMatch(LookResult::finalLook)) {
      power = conditionalPower(snapshot, effects);
      Futility rule = protocol.futility();
      futile =
          rule == null
              ? null
              : new FutilityCheck(rule, notes).met(look.informationFraction(), power);
    }
    return new Guidance(saved, ratio, repeated, stagewise, power, futile, List.copyOf(notes));
  }

  @Nullable ConditionalPower conditionalPower(Snapshot snapshot, Effects effects) {
    HazardRatio trend = effects.hazardRatio();
    return attempt(
        "Conditional power",
        () ->
            new Forecast(protocol, looks, snapshot).power(trend == null ? null : trend.estimate()));
  }

  private @Nullable Double repeatedPValue() {
    Double observed = look.combined();
    if (observed == null || look.boundary() == null) {
      return null;
    }
    double[] fractions =
        looks.stream()
            .mapToDouble(one -> one.finalLook() ? 1 : one.informationFraction())
            .toArray();
    double p = PValues.repeated(problem(), protocol.spending(), fractions, observed, look.seed());
    return PValues.reconcile(p, protocol.alpha(), look.crossed());
  }

  private @Nullable Double stagewisePValue() {
    Double observed = look.combined();
    boolean stops = !crossedBefore && (look.crossed() || look.finalLook());
    if (observed == null || look.boundary() == null || !stops) {
      return null;
    }
    double spentBefore = earlier.isEmpty() ? 0 : earlier.get(earlier.size() - 1).alphaCumulative();
    double p = PValues.stagewise(problem(), spentBefore, observed, look.seed());
    return PValues.reconcile(p, look.alphaCumulative(), look.crossed());
  }

  private BoundaryProblem problem() {
    return JointMatrix.recorded(looks).problem(protocol.rule(), LookEngine.boundaries(earlier));
  }

  /** The note holds no message of the JVM's own, which could differ on replay. */
  private <T> @Nullable T attempt(String figure, Supplier<@Nullable T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      notes.add(figure + " is not given. " + e.getMessage());
    } catch (RuntimeException e) {
      notes.add(
          "%s is not given, because its calculation failed (%s). The look's outcome does not depend on it."
              .formatted(figure, e.getClass().getSimpleName()));
    }
    return null;
  }
}

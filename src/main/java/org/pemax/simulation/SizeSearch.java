package org.pemax.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pemax.input.BadInputException;
import org.pemax.input.Figures;
import org.pemax.protocol.Dependence;
import org.pemax.protocol.PlannedLook;
import org.pemax.simulation.SizeResult.Size;
import org.pemax.simulation.SizeResult.Variant;
import org.pemax.stats.Normal;

/**
 * Finds the pairs for a target power: first roughly with few trials, then with all of them. Each
 * step assumes that the normal score of the power grows with the root of the size, and a bracket
 * keeps the search sound where it does not.
 */
public final class SizeSearch {
  private static final int PILOT_REPLICATES = 400;
  private static final double PILOT_SHARE = 0.1;
  private static final double LARGEST_STEP = 4;
  private static final int GUIDED_STEPS = 4;

  private final SizeRequest request;
  private final Design design;

  /** The simulation of one size. */
  private record Point(Design design, SimulationResult result) {
    int pairs() {
      return design.scenario().pairs();
    }
  }

  private SizeSearch(SizeRequest request, Design design) {
    this.request = request;
    this.design = design;
  }

  public static SizeResult run(SizeRequest request, Execution execution) {
    List<Variant> variants =
        request.compare() && request.design().protocol().paired()
            ? List.of(Variant.values())
            : List.of(Variant.PROTOCOL);
    List<Size> sizes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Integer saved = null;
    for (Variant variant : variants) {
      double from = (double) variants.indexOf(variant) / variants.size();
      double to = (variants.indexOf(variant) + 1.0) / variants.size();
      SizeSearch search = new SizeSearch(request, design(request.design(), variant));
      int guess = sizes.isEmpty() ? request.design().scenario().pairs() : sizes.get(0).pairs();
      Optional<Point> found = search.find(guess, execution.part(from, to));
      if (variant == Variant.PROTOCOL) {
        warnings.addAll(found.orElseThrow(() -> outOfReach(request)).result.warnings());
      } else if (found.isEmpty()) {
        warnings.add("A comparison is left out, as it needs more than maxPairs.");
      } else if (variant == Variant.UNPAIRED_ANALYSIS) {
        saved = found.get().pairs() - guess;
      }
      found.ifPresent(point -> sizes.add(search.size(variant, point)));
    }
    execution.progress().accept(1);
    return new SizeResult(
        request.power(),
        sizes.get(0).pairs(),
        sizes.get(0).events(),
        saved,
        request.replicates(),
        request.seed(),
        List.copyOf(sizes),
        warnings.stream().distinct().toList());
  }

  private static Design design(Design design, Variant variant) {
    return switch (variant) {
      case PROTOCOL -> design;
      case UNPAIRED_ANALYSIS -> design.unpaired();
      case INDEPENDENT_MEMBERS ->
          design.unpaired().with(design.scenario().withDependence(Dependence.NONE));
    };
  }

  private static BadInputException outOfReach(SizeRequest request) {
    return new BadInputException(
        "Even %s pairs do not give a power of %s. Check the hazards and the looks, or raise maxPairs."
            .formatted(request.maxPairs(), Figures.plain(request.power())));
  }

  private Optional<Point> find(int guess, Execution execution) {
    int pilot = Math.min(PILOT_REPLICATES, request.replicates());
    Point rough = search(guess, pilot, execution.part(0, PILOT_SHARE));
    if (rough.result.rejectionRate() + 4 * error(pilot) < request.power()) {
      return Optional.empty();
    }
    Point point = search(rough.pairs(), request.replicates(), execution.part(PILOT_SHARE, 1));
    return reaches(point) ? Optional.of(point) : Optional.empty();
  }

  /** The smallest size seen to reach the target; the largest allowed if none does. */
  private Point search(int guess, int replicates, Execution execution) {
    int tooFew = 0;
    Point enough = null;
    int pairs = Math.min(guess, request.maxPairs());
    double left = 1;
    for (int step = 1; ; step++) {
      Design sized = design.resized(pairs);
      SimulationRequest run = new SimulationRequest(sized, replicates, request.seed(), false, null);
      Point point = new Point(sized, Simulator.run(run, execution.part(1 - left, 1 - left * 0.7)));
      left *= 0.7;
      if (reaches(point)) {
        enough = point;
      } else {
        tooFew = pairs;
      }
      if (enough == null ? pairs == request.maxPairs() : closeEnough(tooFew, enough)) {
        return enough == null ? point : enough;
      }
      pairs = next(point, tooFew, enough, step);
    }
  }

  private boolean reaches(Point point) {
    return point.result.rejectionRate() >= request.power();
  }

  /** Whether a smaller size could not be told from this one. */
  private boolean closeEnough(int tooFew, Point enough) {
    double excess = enough.result.rejectionRate() - request.power();
    return enough.pairs() - tooFew <= Math.max(1, pairsError(enough) / 2)
        || excess < Math.min(error(enough.result.replicates()), 1 - request.power()) / 2;
  }

  private int next(Point latest, int tooFew, @Nullable Point enough, int step) {
    int most = enough == null ? request.maxPairs() : enough.pairs() - 1;
    if (step > GUIDED_STEPS && enough != null && tooFew > 0) {
      return (tooFew + enough.pairs()) / 2;
    }
    double ratio = drift(request.power()) / Math.max(1e-3, drift(latest.result.rejectionRate()));
    double factor = Math.max(1 / LARGEST_STEP, Math.min(LARGEST_STEP, ratio * ratio));
    // On a plateau the guided steps are tiny, so each later one goes further.
    double least = StrictMath.pow(1.05, Math.max(0, step - GUIDED_STEPS));
    factor = reaches(latest) ? Math.min(factor, 1 / least) : Math.max(factor, least);
    return (int) Math.max(tooFew + 1, Math.min(most, Math.ceil(latest.pairs() * factor)));
  }

  /** The mean of a normal statistic that has this power in a single test. */
  private double drift(double power) {
    return Normal.upperQuantile(design.protocol().alpha() / design.protocol().sides())
        + Normal.quantile(power);
  }

  private double error(int replicates) {
    return Math.sqrt(request.power() * (1 - request.power()) / replicates);
  }

  private double pairsError(Point point) {
    double slope = Normal.density(Normal.quantile(request.power())) * drift(request.power()) / 2;
    return point.pairs() * error(point.result.replicates()) / slope;
  }

  private Size size(Variant variant, Point point) {
    List<PlannedLook> planned = point.design.protocol().looks();
    Integer count = planned.isEmpty() ? null : planned.get(planned.size() - 1).events();
    Estimate seen = point.result.looks().get(point.design.looks() - 1).events();
    int events = count != null ? count : seen == null ? 0 : (int) Math.round(seen.value());
    return new Size(
        variant,
        point.pairs(),
        pairsError(point),
        events,
        point.design.lookEvents(),
        point.result.methods().get(0));
  }
}

package org.pemax.stats.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The units' effects exp(beta), relative to the first unit that has an event.
 *
 * @param withoutEvent how many units have no event, and so an effect of 0
 * @param smallest with {@code median} and {@code largest}, over the other units
 * @param units null where a look has too many to store
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StratumEffects(
    int withoutEvent, double smallest, double median, double largest, @Nullable List<Unit> units) {

  /** One unit's effect. */
  public record Unit(String pair, double effect) {}

  static StratumEffects of(List<Unit> units, int mostListed) {
    double[] positive =
        units.stream().mapToDouble(Unit::effect).filter(effect -> effect > 0).sorted().toArray();
    int count = positive.length;
    return new StratumEffects(
        units.size() - count,
        positive[0],
        (positive[(count - 1) / 2] + positive[count / 2]) / 2,
        positive[count - 1],
        units.size() <= mostListed ? List.copyOf(units) : null);
  }
}

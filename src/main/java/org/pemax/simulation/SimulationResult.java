package org.pemax.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A design's operating characteristics.
 *
 * @param rejectionRate of the protocol's own method: its type I error if {@code noEffect}, and else
 *     its power
 * @param methods the protocol's own first
 * @param curve null unless one was asked for
 */
public record SimulationResult(
    double rejectionRate,
    double standardError,
    boolean noEffect,
    int replicates,
    long seed,
    List<LookTiming> looks,
    List<OperatingCharacteristics> methods,
    @Nullable PowerCurve curve,
    List<String> warnings) {

  /**
   * When a planned look falls, as if no trial stopped early. The means are over the trials that
   * meet its trigger, and null if none does.
   *
   * @param time since accrual started, in the trial's unit
   */
  public record LookTiming(
      int look,
      Estimate triggered,
      @Nullable Estimate time,
      @Nullable Estimate pairs,
      @Nullable Estimate events) {}
}

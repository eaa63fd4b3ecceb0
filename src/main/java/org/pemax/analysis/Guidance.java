package org.pemax.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pemax.simulation.conditional.ConditionalPower;

/**
 * What a board reads beside crossed or not. All of it is closed material, and none of it moves a
 * boundary.
 *
 * @param stagewisePValue given only at the first crossing, or at a final look with none before it
 * @param futilityMet whether the protocol's non-binding rule is met; null if none applies
 * @param notes sentences: cautions, the futility rule's outcome, and why a figure is missing
 */
public record Guidance(
    @Nullable RepeatedInterval yearsOfLifeSaved,
    @Nullable RepeatedInterval hazardRatio,
    @Nullable Double repeatedPValue,
    @Nullable Double stagewisePValue,
    @Nullable ConditionalPower conditionalPower,
    @Nullable Boolean futilityMet,
    List<String> notes) {}

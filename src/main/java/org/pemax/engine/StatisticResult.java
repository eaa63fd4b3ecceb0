package org.pemax.engine;

import org.jspecify.annotations.Nullable;
import org.pemax.stats.statistic.Statistic;

/**
 * One statistic at one look. Its standard error and z are null if it was left out.
 *
 * @param horizon the time up to which the arms were compared, if it is limited
 */
public record StatisticResult(
    String label,
    Statistic.Type type,
    @Nullable Double value,
    @Nullable Double standardError,
    @Nullable Double z,
    @Nullable Double horizon) {}

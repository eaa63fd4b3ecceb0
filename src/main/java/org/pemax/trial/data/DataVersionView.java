package org.pemax.trial.data;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.CalendarTime;

/**
 * A data version in pooled counts. It has no digest, from which a small upload could be guessed.
 *
 * @param reason shown to unblinded roles and to its author
 */
public record DataVersionView(
    int version,
    Instant uploadedAt,
    String uploadedBy,
    @Nullable String reason,
    @Nullable CalendarTime completeThrough,
    int members,
    int events,
    @JsonUnwrapped ChangeCounts counts) {}

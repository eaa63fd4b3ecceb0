package org.pemax.report.summary;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pemax.stats.data.CalendarTime;

/** When and from what the server recorded a look. Anyone in the trial may know it. */
public record Recording(
    Instant at, int protocolVersion, int dataVersion, @Nullable CalendarTime completeThrough) {}

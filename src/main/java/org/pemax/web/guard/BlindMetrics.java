package org.pemax.web.guard;

import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Keeps out of the metrics what could unblind whoever reads them. */
@Singleton
class BlindMetrics {
  /** Two readings around a request give its answer's length, which depends on a crossing. */
  @Produces
  @Singleton
  MeterFilter noLengths() {
    return MeterFilter.denyNameStartsWith("http.server.bytes");
  }
}

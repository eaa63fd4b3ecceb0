package org.pemax.web.api;

import io.micrometer.prometheus.PrometheusMeterRegistry;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pemax.access.Permission;
import org.pemax.access.Requires;

/** Prometheus metrics, for an admin. */
@Path("/api/v1/metrics")
@SuppressWarnings("deprecation") // This is the registry that Quarkus provides.
public class MetricsResource {
  private final PrometheusMeterRegistry registry;

  MetricsResource(PrometheusMeterRegistry registry) {
    this.registry = registry;
  }

  @GET
  @Produces(MediaType.TEXT_PLAIN)
  @Requires(Permission.ADMINISTER)
  @Operation(
      summary = "Read the server's metrics",
      description = "Also at /q/metrics, where PEMAX_METRICS_TOKEN is accepted as a bearer token.")
  public String scrape() {
    return registry.scrape();
  }
}

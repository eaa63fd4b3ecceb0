package org.pemax.web.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.look.TrialStatus;
import org.pemax.look.TrialStatuses;

/** A trial as every member may see it. */
@Path("/api/v1/trials/{id}")
public class StatusResource {
  private final Caller caller;
  private final TrialStatuses statuses;

  StatusResource(Caller caller, TrialStatuses statuses) {
    this.caller = caller;
    this.statuses = statuses;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  @Operation(summary = "Show the state, pooled progress, next look and signed recommendation")
  public TrialStatus status(@RestPath String id) {
    return statuses.of(caller.actor(), id);
  }
}

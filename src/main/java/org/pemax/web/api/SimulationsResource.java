package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.planning.JobView;
import org.pemax.planning.Jobs;

/** The caller's simulations and searches for a size. */
@Path("/api/v1/simulations")
public class SimulationsResource {
  public record JobList(List<JobView> simulations) {}

  private final Caller caller;
  private final Jobs jobs;

  SimulationsResource(Caller caller, Jobs jobs) {
    this.caller = caller;
    this.jobs = jobs;
  }

  @GET
  @Requires(Permission.SIMULATE)
  @Operation(summary = "List your simulations, the newest first")
  public JobList list() {
    return new JobList(jobs.of(caller.actor()));
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(202)
  @Requires(Permission.SIMULATE)
  @Operation(summary = "Start a simulation", description = "The request of pemax simulate.")
  public JobView simulate(@Schema(ref = "SimulationRequest") InputStream body) {
    return jobs.simulate(caller.actor(), JsonBody.read(body, "request"));
  }

  @POST
  @Path("size")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(202)
  @Requires(Permission.SIMULATE)
  @Operation(
      summary = "Start a search for a trial's size",
      description = "The request of pemax size.")
  public JobView size(@Schema(ref = "SizeRequest") InputStream body) {
    return jobs.size(caller.actor(), JsonBody.read(body, "request"));
  }

  @GET
  @Path("{n}")
  @Requires(Permission.SIMULATE)
  @Operation(summary = "Show a simulation's progress, and its result once it is done")
  public JobView one(@RestPath long n) {
    return jobs.get(caller.actor(), n);
  }

  @POST
  @Path("{n}/cancel")
  @Requires(Permission.SIMULATE)
  @Operation(summary = "Cancel a simulation", description = "409 if it is done or has failed.")
  public JobView cancel(@RestPath long n) {
    return jobs.cancel(caller.actor(), n);
  }
}

package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.look.FurtherAnalyses;
import org.pemax.stats.method.MethodRequest;

/** Fixed-sample methods on a look's snapshot. */
@Path("/api/v1/trials/{id}/looks/{n}/tests")
public class LookTestsResource {
  private final Caller caller;
  private final FurtherAnalyses analyses;

  LookTestsResource(Caller caller, FurtherAnalyses analyses) {
    this.caller = caller;
    this.analyses = analyses;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.VIEW_RESULTS)
  @Operation(
      summary = "Run one fixed-sample method on the look's snapshot",
      description = "The request of pemax test. The result is not adjusted for repeated looks.")
  public FurtherAnalyses.Analysis run(
      @RestPath String id, @RestPath int n, @Schema(ref = "MethodRequest") InputStream body) {
    return analyses.run(caller.actor(), id, n, MethodRequest.read(JsonBody.read(body, "request")));
  }
}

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
import org.pemax.planning.DraftChecks;
import org.pemax.planning.JobView;
import org.pemax.planning.KeptChecks;

/** Checks of a trial's draft protocol by simulation. */
@Path("/api/v1/trials/{id}/protocol/checks")
public class ProtocolChecksResource {
  public record CheckList(List<KeptChecks.Kept> checks) {}

  private final Caller caller;
  private final DraftChecks drafts;
  private final KeptChecks kept;

  ProtocolChecksResource(Caller caller, DraftChecks drafts, KeptChecks kept) {
    this.caller = caller;
    this.drafts = drafts;
    this.kept = kept;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  @Operation(summary = "List the protocol's finished checks, the newest first")
  public CheckList list(@RestPath String id) {
    return new CheckList(kept.of(id));
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(202)
  @Requires(Permission.EDIT_PROTOCOL)
  @Operation(
      summary = "Start simulating the draft's type I error and power",
      description =
          "The scenario is by default the draft's design. Follow it under /simulations. 409 after the lock.")
  public JobView start(@RestPath String id, @Schema(ref = "CheckRequest") InputStream body) {
    return drafts.start(caller.actor(), id, JsonBody.read(body, "request"));
  }
}

package org.pemax.web.api;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.Checkpoints;

/** Checkpoints on demand, for an auditor to keep. */
@Path("/api/v1/trials/{id}/checkpoints")
public class CheckpointsResource {
  private final Checkpoints checkpoints;

  CheckpointsResource(Checkpoints checkpoints) {
    this.checkpoints = checkpoints;
  }

  @POST
  @Requires(Permission.VERIFY_AUDIT)
  @Operation(summary = "Sign the trial's audit chain as it stands")
  public Checkpoint make(@RestPath String id) {
    return checkpoints.make(Chains.ofTrial(id));
  }
}

package org.pemax.web.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.audit.Chains;
import org.pemax.audit.Checkpoint;
import org.pemax.audit.Checkpoints;
import org.pemax.audit.ServerKeys;

/** The server's signing key, and checkpoints of its own chain. */
@Path("/api/v1")
public class SigningResource {
  private final ServerKeys keys;
  private final Checkpoints checkpoints;

  SigningResource(ServerKeys keys, Checkpoints checkpoints) {
    this.checkpoints = checkpoints;
    this.keys = keys;
  }

  @POST
  @Path("checkpoints")
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Sign the server's audit chain as it stands")
  public Checkpoint checkpoint() {
    return checkpoints.make(Chains.SERVER);
  }

  @GET
  @Path("public-key")
  @Produces(MediaType.TEXT_PLAIN)
  @Requires(Permission.SIGNED_IN)
  @Operation(summary = "Get the public half of the key that signs checkpoints, as PEM")
  public String publicKey() {
    return keys.current().pem();
  }
}

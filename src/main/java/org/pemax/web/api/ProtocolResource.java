package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;
import org.pemax.look.Amendments;
import org.pemax.look.PlanChange;
import org.pemax.platform.RefusedException;
import org.pemax.protocol.Protocol;
import org.pemax.trial.plan.ProtocolView;
import org.pemax.trial.plan.Protocols;

/** A trial's protocol: drafts, the lock and amendments. */
@Path("/api/v1/trials/{id}/protocol")
public class ProtocolResource {
  public record ProtocolVersions(List<Protocols.Saved> versions) {}

  public record RequestList(List<Amendments.Request> requests) {}

  private final Caller caller;
  private final Protocols protocols;
  private final Amendments amendments;

  ProtocolResource(Caller caller, Protocols protocols, Amendments amendments) {
    this.caller = caller;
    this.protocols = protocols;
    this.amendments = amendments;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  @Operation(summary = "Show the protocol, and the alpha that each look would spend")
  public ProtocolView current(@RestPath String id) {
    return protocols
        .current(id)
        .orElseThrow(() -> RefusedException.notFound("The trial has no protocol yet."));
  }

  @PUT
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.EDIT_PROTOCOL)
  @Operation(summary = "Save a draft of the protocol", description = "409 after the lock.")
  public ProtocolView save(@RestPath String id, @Schema(ref = "Protocol") InputStream body) {
    return protocols.saveDraft(caller.actor(), id, Protocol.read(JsonBody.read(body, "protocol")));
  }

  @POST
  @Path("lock")
  @Requires(Permission.LOCK_PROTOCOL)
  @Operation(summary = "Lock the protocol and start monitoring")
  public ProtocolView lock(@RestPath String id) {
    return protocols.lock(caller.actor(), id);
  }

  @GET
  @Path("versions")
  @Requires(Permission.VIEW_RESULTS)
  @Operation(summary = "List every version of the protocol, with who, when and why")
  public ProtocolVersions versions(@RestPath String id) {
    return new ProtocolVersions(protocols.showHistory(caller.actor(), id));
  }

  @POST
  @Path("amendments")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.EDIT_PROTOCOL)
  @Operation(summary = "Amend the locked protocol")
  public ProtocolView amend(@RestPath String id, @Schema(ref = "Amendment") InputStream body) {
    Field amendment = JsonBody.read(body, "amendment").allowing("reason", "request", "protocol");
    String reason = amendment.required("reason").text();
    Optional<Field> protocol = amendment.optional("protocol");
    if (protocol.isPresent() == amendment.optional("request").isPresent()) {
      throw amendment.refusal("needs either request or protocol.");
    }
    return protocol.isPresent()
        ? amendments.replace(caller.actor(), id, Protocol.read(protocol.get()), reason)
        : amendments.carryOut(caller.actor(), id, amendment.required("request").integer(), reason);
  }

  @GET
  @Path("requests")
  @Requires(Permission.VIEW_TRIAL)
  @Operation(summary = "List the sponsor's requests for amendments")
  public RequestList requests(@RestPath String id) {
    return new RequestList(amendments.requests(id));
  }

  @POST
  @Path("requests")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.REQUEST_AMENDMENT)
  @Operation(summary = "Ask for other future looks or planned information")
  public Amendments.Request request(
      @RestPath String id, @Schema(ref = "PlanChange") InputStream body) {
    Field request =
        JsonBody.read(body, "request")
            .allowing("reason", "futureLooks", "finalLook", "information");
    return amendments.request(
        caller.actor(), id, PlanChange.read(request), request.required("reason").text());
  }
}

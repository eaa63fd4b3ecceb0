package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.pemax.access.ApprovalView;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.access.Role;
import org.pemax.trial.Members;

/** Who has which role in a trial. */
@Path("/api/v1/trials/{id}/members")
public class MembersResource {
  public record MemberList(List<Members.MemberView> members) {}

  /** The role is in force unless it waits for an approval. */
  public record Grant(Role role, boolean inForce, @Nullable ApprovalView approval) {}

  private final Caller caller;
  private final Members members;

  MembersResource(Caller caller, Members members) {
    this.caller = caller;
    this.members = members;
  }

  @GET
  @Requires(Permission.VIEW_MEMBERS)
  @Operation(summary = "List the trial's members")
  public MemberList list(@RestPath String id) {
    return new MemberList(members.list(id));
  }

  @PUT
  @Path("{username}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.MANAGE_MEMBERS)
  @Operation(summary = "Give an account a role")
  @APIResponse(
      responseCode = "200",
      description = "The role is in force",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Grant.class)))
  @APIResponse(
      responseCode = "202",
      description = "The role waits for approval",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Grant.class)))
  public RestResponse<Grant> grant(
      @RestPath String id, @RestPath String username, @Schema(ref = "NewRole") InputStream body) {
    Role role = JsonBody.read(body, "member").allowing("role").required("role").choice(Role.class);
    return members
        .grant(caller.actor(), id, username, role)
        .map(approval -> RestResponse.accepted(new Grant(role, false, approval)))
        .orElseGet(() -> RestResponse.ok(new Grant(role, true, null)));
  }

  @DELETE
  @Path("{username}")
  @Requires(Permission.MANAGE_MEMBERS)
  @Operation(summary = "Take away an account's role, and any request for one")
  public void remove(@RestPath String id, @RestPath String username) {
    members.remove(caller.actor(), id, username);
  }
}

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
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.ApprovalView;
import org.pemax.access.Approvals;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;

/** Unblinded access that waits for the chair, or for the statistician while there is none. */
@Path("/api/v1/trials/{id}/approvals")
public class ApprovalsResource {
  public record ApprovalList(List<ApprovalView> approvals) {}

  private final Caller caller;
  private final Approvals approvals;

  ApprovalsResource(Caller caller, Approvals approvals) {
    this.caller = caller;
    this.approvals = approvals;
  }

  @GET
  @Requires(Permission.VIEW_MEMBERS)
  @Operation(summary = "List the access that waits for approval")
  public ApprovalList list(@RestPath String id) {
    return new ApprovalList(approvals.pending(id));
  }

  @POST
  @Path("{n}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Requires(Permission.APPROVE_ACCESS)
  @Operation(summary = "Approve or reject a request for access")
  public void settle(
      @RestPath String id, @RestPath long n, @Schema(ref = "ApprovalAnswer") InputStream body) {
    Field answer = JsonBody.read(body, "answer").allowing("approve", "reason");
    String reason = answer.optional("reason").map(Field::text).orElse(null);
    if (answer.required("approve").flag()) {
      approvals.approve(caller.actor(), id, n, reason);
    } else {
      approvals.reject(caller.actor(), id, n, reason);
    }
  }
}

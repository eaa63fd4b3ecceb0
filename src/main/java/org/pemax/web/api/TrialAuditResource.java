package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.evidence.bundle.Bundles;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.evidence.verify.DatabaseVerifier;
import org.pemax.evidence.verify.Verification;
import org.pemax.web.Downloads;

/** A trial's audit log and its bundle. */
@Path("/api/v1/trials/{id}/audit")
public class TrialAuditResource {
  private final Caller caller;
  private final AuditSearch search;
  private final Bundles bundles;
  private final DatabaseVerifier verifier;

  TrialAuditResource(
      Caller caller, AuditSearch search, Bundles bundles, DatabaseVerifier verifier) {
    this.caller = caller;
    this.search = search;
    this.bundles = bundles;
    this.verifier = verifier;
  }

  @GET
  @Produces({MediaType.APPLICATION_JSON, Downloads.CSV})
  @Requires(Permission.READ_AUDIT)
  @Operation(summary = "Search the trial's audit log", description = AuditResource.ENTRIES)
  @APIResponse(
      responseCode = "200",
      description = "One page, or CSV",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = AuditResource.Entries.class)),
        @Content(mediaType = Downloads.CSV)
      })
  public Response entries(@RestPath String id, @Context UriInfo uri, @Context HttpHeaders headers) {
    ListRequest request = ListRequest.read(uri, headers, AuditSearch.OPTIONS);
    return AuditResource.entries(search, search.trial(caller.actor(), id), request);
  }

  @GET
  @Path("bundle")
  @Produces(Downloads.ZIP)
  @Requires(Permission.EXPORT_BUNDLE)
  @Operation(summary = "Download the trial's audit bundle, which pemax verify checks")
  public Response bundle(@RestPath String id) {
    return Downloads.zip(bundles.export(caller.actor(), id));
  }

  @POST
  @Path("verify")
  @Consumes(MediaType.WILDCARD)
  @Requires(Permission.VERIFY_AUDIT)
  @Operation(
      summary = "Check the trial's records in the database, and recompute every look",
      description = AuditResource.VERIFY)
  @RequestBody(required = false)
  public Verification verify(@RestPath String id, @Schema(ref = "Checkpoint") InputStream body) {
    return verifier.trial(caller.actor(), id, AuditResource.heldCheckpoints(body));
  }
}

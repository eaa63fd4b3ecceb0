package org.pemax.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.audit.Checkpoint;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.evidence.query.BoundaryDecision;
import org.pemax.evidence.query.Decisions;
import org.pemax.evidence.query.Listing;
import org.pemax.evidence.verify.DatabaseVerifier;
import org.pemax.evidence.verify.Verification;
import org.pemax.web.Downloads;

/** Searches of the audit logs, and the list of past decisions. */
@Path("/api/v1")
@Produces({MediaType.APPLICATION_JSON, Downloads.CSV})
public class AuditResource {
  private static final String PAGING =
      " limit is 1 to 1000, by default 100. next is the address of the next page, or null."
          + " format=csv gives CSV: every match, unless there is a limit. Every sight is audited.";
  static final String ENTRIES =
      "Filters: look, actor, action, outcome, from, to. order is oldest or newest." + PAGING;
  static final String VERIFY =
      "The body is empty, or an earlier checkpoint. A failed check is a 200 with verified false.";

  public record Entries(
      @Schema(ref = "AuditEntries") List<ObjectNode> entries, @Nullable String next) {}

  public record PastDecisions(List<BoundaryDecision> decisions, @Nullable String next) {}

  private final Caller caller;
  private final AuditSearch search;
  private final Decisions decisions;
  private final DatabaseVerifier verifier;

  AuditResource(Caller caller, AuditSearch search, Decisions decisions, DatabaseVerifier verifier) {
    this.caller = caller;
    this.search = search;
    this.decisions = decisions;
    this.verifier = verifier;
  }

  @GET
  @Path("audit")
  @Requires(Permission.SIGNED_IN)
  @Operation(
      summary = "Search the audit logs of every trial in which you may read them",
      description = "trial narrows it to one. " + ENTRIES)
  @APIResponse(
      responseCode = "200",
      description = "One page, or CSV",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = Entries.class)),
        @Content(mediaType = Downloads.CSV)
      })
  public Response ofTrials(@Context UriInfo uri, @Context HttpHeaders headers) {
    ListRequest request = ListRequest.read(uri, headers, AuditSearch.OPTIONS, "trial");
    return entries(search, search.trials(caller.actor(), request.options()), request);
  }

  @GET
  @Path("server/audit")
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Search the server's own audit log", description = ENTRIES)
  @APIResponse(
      responseCode = "200",
      description = "One page, or CSV",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = Entries.class)),
        @Content(mediaType = Downloads.CSV)
      })
  public Response ofServer(@Context UriInfo uri, @Context HttpHeaders headers) {
    ListRequest request = ListRequest.read(uri, headers, AuditSearch.OPTIONS);
    return entries(search, search.server(caller.actor()), request);
  }

  @POST
  @Path("server/audit/verify")
  @Consumes(MediaType.WILDCARD)
  @Produces(MediaType.APPLICATION_JSON)
  @Requires(Permission.ADMINISTER)
  @Operation(
      summary = "Check the server's own audit log against its checkpoints",
      description = VERIFY)
  @RequestBody(required = false)
  public Verification verify(@Schema(ref = "Checkpoint") InputStream body) {
    return verifier.server(caller.actor(), heldCheckpoints(body));
  }

  @GET
  @Path("decisions")
  @Requires(Permission.SIGNED_IN)
  @Operation(
      summary = "List past boundary decisions in every trial whose results you may see",
      description = "Filters: trial, look, crossed, recommendation, from, to." + PAGING)
  @APIResponse(
      responseCode = "200",
      description = "One page, or CSV",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = PastDecisions.class)),
        @Content(mediaType = Downloads.CSV)
      })
  public Response decisions(@Context UriInfo uri, @Context HttpHeaders headers) {
    ListRequest request = ListRequest.read(uri, headers, Decisions.OPTIONS);
    Listing<BoundaryDecision> page =
        request.whole()
            ? decisions.all(caller.actor(), request.options())
            : decisions.page(caller.actor(), request.options());
    return request.answer(page, PastDecisions::new, Decisions::csv);
  }

  static Response entries(AuditSearch search, AuditSearch.Scope scope, ListRequest request) {
    return request.whole()
        ? Downloads.csv(search.csv(scope, request.options()))
        : request.answer(
            search.page(scope, request.options()), Entries::new, page -> search.csv(scope, page));
  }

  static List<Checkpoint> heldCheckpoints(InputStream body) {
    return JsonBody.optional(body, "checkpoint").map(Checkpoint::read).stream().toList();
  }
}

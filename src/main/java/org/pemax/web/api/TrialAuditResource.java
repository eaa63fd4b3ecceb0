package org.pemax.web.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.evidence.query.AuditSearch;
import org.pemax.web.Downloads;

/** A trial's audit log and its bundle. */
@Path("/api/v1/trials/{id}/audit")
public class TrialAuditResource {
  private final Caller caller;
  private final AuditSearch search;

  TrialAuditResource(Caller caller, AuditSearch search) {
    this.caller = caller;
    this.search = search;
  }

  @GET
  @Produces({MediaType.APPLICATION_JSON, Downloads.CSV})
  @Requires(Permission.READ_AUDIT)
  @Operation(summary = "Search the trial's audit log", description = AuditResource.ENTRIES)
  public Response entries(@RestPath String id, @Context UriInfo uri, @Context HttpHeaders headers) {
    ListRequest request = ListRequest.read(uri, headers, AuditSearch.OPTIONS);
    return AuditResource.entries(search, search.trial(caller.actor(), id), request);
  }
}

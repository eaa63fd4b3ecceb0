package org.pemax.web.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.report.Reports;
import org.pemax.report.document.Document.Format;
import org.pemax.web.Downloads;

/** A look's open and closed reports. */
@Path("/api/v1/trials/{id}/looks/{n}/reports")
public class ReportsResource {
  private static final String CODED =
      "With codedArms=true, the arms are shown as A and B. Every sight is audited.";

  private final Caller caller;
  private final Reports reports;

  ReportsResource(Caller caller, Reports reports) {
    this.caller = caller;
    this.reports = reports;
  }

  @GET
  @Path("open.html")
  @Produces(Downloads.HTML)
  @Requires(Permission.VIEW_OPEN_REPORT)
  @Operation(summary = "Show a look's open report, which is pooled over the arms")
  public Response openHtml(@RestPath String id, @RestPath int n) {
    return Downloads.report(reports.open(caller.actor(), id, n, Format.HTML));
  }

  @GET
  @Path("open.pdf")
  @Produces(Downloads.PDF)
  @Requires(Permission.VIEW_OPEN_REPORT)
  @Operation(summary = "Download a look's open report as a PDF")
  public Response openPdf(@RestPath String id, @RestPath int n) {
    return Downloads.report(reports.open(caller.actor(), id, n, Format.PDF));
  }

  @GET
  @Path("closed.html")
  @Produces(Downloads.HTML)
  @Requires(Permission.VIEW_RESULTS)
  @Operation(summary = "Show a look's closed report", description = CODED)
  @Parameter(
      name = "codedArms",
      in = ParameterIn.QUERY,
      schema = @Schema(type = SchemaType.BOOLEAN))
  public Response closedHtml(@RestPath String id, @RestPath int n, @Context UriInfo uri) {
    return closed(id, n, uri, Format.HTML);
  }

  @GET
  @Path("closed.pdf")
  @Produces(Downloads.PDF)
  @Requires(Permission.VIEW_RESULTS)
  @Operation(summary = "Download a look's closed report as a PDF", description = CODED)
  @Parameter(
      name = "codedArms",
      in = ParameterIn.QUERY,
      schema = @Schema(type = SchemaType.BOOLEAN))
  public Response closedPdf(@RestPath String id, @RestPath int n, @Context UriInfo uri) {
    return closed(id, n, uri, Format.PDF);
  }

  private Response closed(String id, int n, UriInfo uri, Format format) {
    // A misspelt option must not hand out the arms' labels.
    Query.allowOnly(uri, "codedArms");
    return Downloads.report(
        reports.closed(caller.actor(), id, n, format, Query.flag(uri, "codedArms")));
  }
}

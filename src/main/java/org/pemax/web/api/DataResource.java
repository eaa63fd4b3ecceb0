package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.ingest.Limits;
import org.pemax.input.BadInputException;
import org.pemax.stats.data.CalendarTime;
import org.pemax.trial.data.DataVersionView;
import org.pemax.trial.data.DataViews;
import org.pemax.trial.data.UploadOptions;
import org.pemax.trial.data.UploadReport;
import org.pemax.trial.data.Uploads;
import org.pemax.web.Downloads;

/** A trial's data: uploads, versions and downloads. */
@Path("/api/v1/trials/{id}/data")
public class DataResource {
  public record DataVersions(List<DataVersionView> versions) {}

  private final Caller caller;
  private final Uploads uploads;
  private final DataViews views;

  DataResource(Caller caller, Uploads uploads, DataViews views) {
    this.caller = caller;
    this.uploads = uploads;
    this.views = views;
  }

  @POST
  @Consumes(MediaType.WILDCARD)
  @Requires(Permission.UPLOAD_DATA)
  @Operation(
      summary = "Upload members as one new data version",
      description = "The body is a data file's bytes, or members as JSON.")
  @Parameter(
      name = "dryRun",
      in = ParameterIn.QUERY,
      description = "true stores nothing",
      schema = @Schema(type = SchemaType.BOOLEAN))
  public UploadReport upload(
      @RestPath String id,
      @RestQuery @Nullable String completeThrough,
      @RestQuery @Nullable String reason,
      @Context UriInfo uri,
      InputStream body) {
    Query.allowOnly(uri, "completeThrough", "reason", "dryRun");
    UploadOptions options =
        new UploadOptions(
            completeThrough == null || completeThrough.isEmpty()
                ? null
                : CalendarTime.parse(completeThrough, "completeThrough"),
            reason,
            Query.flag(uri, "dryRun"));
    try {
      byte[] bytes = body.readNBytes(Limits.BYTES + 1);
      Limits.checkBytes(bytes.length);
      return uploads.upload(caller.actor(), id, bytes, options);
    } catch (IOException e) {
      throw new BadInputException("The upload did not arrive whole. Nothing was stored.", e);
    }
  }

  @GET
  @Produces(Downloads.CSV)
  @Requires(Permission.DOWNLOAD_DATA)
  @Operation(summary = "Download the members as of a version; by default the latest")
  public Response members(@RestPath String id, @RestQuery @Nullable String version) {
    return Downloads.csv(views.members(caller.actor(), id, Query.number(version, "version")));
  }

  @GET
  @Path("versions")
  @Requires(Permission.VIEW_TRIAL)
  @Operation(summary = "List the data versions, in pooled counts")
  public DataVersions versions(@RestPath String id) {
    return new DataVersions(views.versions(caller.actor(), id));
  }

  @GET
  @Path("history")
  @Produces(Downloads.CSV)
  @Requires(Permission.DOWNLOAD_DATA)
  @Operation(summary = "Download every value that members have had, with who, when and why")
  public Response history(@RestPath String id, @RestQuery @Nullable String pair) {
    return Downloads.csv(views.history(caller.actor(), id, pair));
  }
}

package org.pemax.web.page;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.ingest.BadDataException;
import org.pemax.ingest.Limits;
import org.pemax.input.BadInputException;
import org.pemax.protocol.DataLayout;
import org.pemax.protocol.Protocol;
import org.pemax.stats.data.CalendarTime;
import org.pemax.trial.data.ChangeCounts;
import org.pemax.trial.data.DataViews;
import org.pemax.trial.data.UploadOptions;
import org.pemax.trial.data.UploadReport;
import org.pemax.trial.data.Uploads;
import org.pemax.trial.plan.ProtocolView;
import org.pemax.trial.plan.Protocols;
import org.pemax.web.Downloads;
import org.pemax.web.guard.Page;

/** A trial's data: its versions and downloads, and uploads that are previewed before they count. */
@Page
@Path("/trials/{id}/data")
public class DataPages {
  /** The members that an upload touches in one way. */
  public record Touched(String title, int count, List<UploadReport.Row> sample) {}

  private final Views views;
  private final DataViews data;
  private final Uploads uploads;
  private final Protocols protocols;

  DataPages(Views views, DataViews data, Uploads uploads, Protocols protocols) {
    this.views = views;
    this.data = data;
    this.uploads = uploads;
    this.protocols = protocols;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  public Response versions(@RestPath String id) {
    return views
        .inTrial(id, "data/versions")
        .with("versions", data.versions(views.actor(), id))
        .ok();
  }

  @GET
  @Path("versions/{version}")
  @Requires(Permission.DOWNLOAD_DATA)
  public Response members(@RestPath String id, @RestPath int version) {
    return Downloads.csv(data.members(views.actor(), id, version));
  }

  @GET
  @Path("history")
  @Requires(Permission.DOWNLOAD_DATA)
  public Response history(@RestPath String id) {
    return Downloads.csv(data.history(views.actor(), id, views.queried().optional("pair")));
  }

  @GET
  @Path("upload")
  @Requires(Permission.UPLOAD_DATA)
  public Response uploadForm(@RestPath String id) {
    return views.inTrial(id, "data/upload").ok();
  }

  /** The browser keeps the chosen file and sends it again, so no server holds one meanwhile. */
  @POST
  @Path("upload")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Requires(Permission.UPLOAD_DATA)
  public Response upload(@RestPath String id, @RestForm @Nullable FileUpload file) {
    return take(id, views.inTrial(id, "data/upload"), form -> bytes(file));
  }

  @GET
  @Path("member")
  @Requires(Permission.UPLOAD_DATA)
  public Response memberForm(@RestPath String id) {
    return memberPage(id).ok();
  }

  @POST
  @Path("member")
  @Requires(Permission.UPLOAD_DATA)
  public Response member(@RestPath String id) {
    return take(id, memberPage(id), form -> MemberForm.read(form, layout(id)));
  }

  private Response take(String id, View page, Function<Form, byte[]> source) {
    return views.submit(
        form -> {
          try {
            return previewOrStore(id, page, form, source.apply(form));
          } catch (BadDataException bad) {
            page.with("faults", bad.faults());
            throw bad;
          }
        },
        () -> page);
  }

  /** Stores only what was previewed: the same bytes and declaration, onto the same version. */
  private Response previewOrStore(String id, View page, Form form, byte[] bytes) {
    CalendarTime complete = form.calendarTime("completeThrough", "Complete through");
    int latest = data.versions(views.actor(), id).size();
    String seal = "%s %s %s".formatted(DigestUtils.sha256Hex(bytes), complete, latest);
    boolean confirmed = form.holds("confirm", seal);
    UploadReport report =
        uploads.upload(
            views.actor(),
            id,
            bytes,
            new UploadOptions(
                complete, form.optional("reason"), !confirmed, confirmed ? latest : null));
    if (report.stored()) {
      return views.done("/trials/" + id + "/data", Notice.UPLOADED);
    }
    return page.filled(form)
        .with("report", report)
        .with("touched", touched(report))
        .with("seal", seal)
        .with("outdated", form.has("confirm") && !confirmed)
        .ok();
  }

  private static List<Touched> touched(UploadReport report) {
    ChangeCounts counts = report.counts();
    UploadReport.Changes rows = report.changes();
    return List.of(
        new Touched("Added", counts.added(), rows.added()),
        new Touched("Followed up further", counts.extended(), rows.extended()),
        new Touched("Corrected", counts.corrected(), rows.corrected()),
        new Touched("Withdrawn", counts.withdrawn(), rows.withdrawn()),
        new Touched("Not in the upload, and kept", counts.missing(), rows.missing()));
  }

  private View memberPage(String id) {
    return views.inTrial(id, "data/member").with("layout", layout(id));
  }

  private DataLayout layout(String id) {
    return protocols.current(id).map(ProtocolView::protocol).orElseGet(Protocol::defaults).layout();
  }

  private static byte[] bytes(@Nullable FileUpload file) {
    if (file == null || file.size() == 0) {
      throw new BadInputException("Choose a data file that is not empty.");
    }
    Limits.checkBytes(file.size());
    try {
      return Files.readAllBytes(file.uploadedFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

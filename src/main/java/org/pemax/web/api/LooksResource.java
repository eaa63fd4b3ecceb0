package org.pemax.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;
import org.pemax.look.Amendments;
import org.pemax.look.LookRunner;
import org.pemax.look.LookView;
import org.pemax.look.Looks;
import org.pemax.look.SignatureView;
import org.pemax.look.Signatures;
import org.pemax.look.record.Recommendation;
import org.pemax.stats.data.CalendarTime;
import org.pemax.trial.plan.ProtocolView;
import org.pemax.web.Downloads;

/** Running, reading and signing a trial's looks. */
@Path("/api/v1/trials/{id}/looks")
public class LooksResource {
  private final Caller caller;
  private final Looks looks;
  private final LookRunner runner;
  private final Amendments amendments;
  private final Signatures signatures;

  LooksResource(
      Caller caller, Looks looks, LookRunner runner, Amendments amendments, Signatures signatures) {
    this.caller = caller;
    this.looks = looks;
    this.runner = runner;
    this.amendments = amendments;
    this.signatures = signatures;
  }

  @GET
  @Requires(Permission.VIEW_RESULTS)
  @Operation(summary = "List the recorded looks, with their correlation")
  public Looks.All all(@RestPath String id) {
    return looks.all(caller.actor(), id);
  }

  @POST
  @ResponseStatus(201)
  @Requires(Permission.RUN_LOOK)
  @Operation(
      summary = "Run the next look if it is due",
      description = "409 with the reason if not.")
  public LookView run(@RestPath String id) {
    return looks.one(caller.actor(), id, runner.runNext(caller.actor(), id, null));
  }

  @POST
  @Path("unplanned")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.ADD_LOOK)
  @Operation(summary = "Add an unplanned look before the next planned one")
  public ProtocolView add(@RestPath String id, @Schema(ref = "UnplannedLook") InputStream body) {
    Field look = JsonBody.read(body, "look").allowing("cutoff", "reason");
    return amendments.addLook(
        caller.actor(),
        id,
        look.optional("cutoff").map(CalendarTime::read).orElse(null),
        look.required("reason").text());
  }

  @GET
  @Path("{n}")
  @Requires(Permission.VIEW_RESULTS)
  @Operation(summary = "Show one look, with its signatures")
  public LookView one(@RestPath String id, @RestPath int n) {
    return looks.one(caller.actor(), id, n);
  }

  @GET
  @Path("{n}/snapshot")
  @Produces(Downloads.CSV)
  @Requires(Permission.DOWNLOAD_DATA)
  @Operation(summary = "Download the members as the look saw them")
  public Response snapshot(@RestPath String id, @RestPath int n) {
    return Downloads.csv(looks.downloadSnapshot(caller.actor(), id, n));
  }

  @POST
  @Path("{n}/decision")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.SIGN_DECISION)
  @Operation(summary = "Sign the board's decision, superseding any earlier one on this look")
  public SignatureView decide(
      @RestPath String id, @RestPath int n, @Schema(ref = "Decision") InputStream body) {
    Field json =
        JsonBody.read(body, "decision").allowing("recommendation", "rationale", "password");
    Signatures.Decision decision =
        new Signatures.Decision(
            n,
            json.required("recommendation").choice(Recommendation.class),
            json.required("rationale").text());
    return signatures.decide(caller.actor(), id, decision, text(json, "password"));
  }

  @POST
  @Path("{n}/reviews")
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.SIGN_REVIEW)
  @Operation(summary = "Sign your review of a look")
  public SignatureView review(
      @RestPath String id, @RestPath int n, @Schema(ref = "Review") InputStream body) {
    Field json = JsonBody.read(body, "review").allowing("comment", "password");
    Signatures.Review review = new Signatures.Review(n, text(json, "comment"));
    return signatures.review(caller.actor(), id, review, text(json, "password"));
  }

  private static @Nullable String text(Field json, String name) {
    return json.optional(name).map(Field::text).orElse(null);
  }
}

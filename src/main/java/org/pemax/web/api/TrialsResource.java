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
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pemax.access.Caller;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;
import org.pemax.trial.TrialView;
import org.pemax.trial.Trials;

/** Creating and listing trials. */
@Path("/api/v1/trials")
public class TrialsResource {
  public record TrialList(List<TrialView> trials) {}

  private final Caller caller;
  private final Trials trials;

  TrialsResource(Caller caller, Trials trials) {
    this.caller = caller;
    this.trials = trials;
  }

  @GET
  @Requires(Permission.SIGNED_IN)
  @Operation(summary = "List the trials in which you have a role; for an admin, all")
  public TrialList list() {
    return new TrialList(trials.visibleTo(caller.actor()));
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Requires(Permission.ADMINISTER)
  @Operation(summary = "Create a trial")
  public TrialView create(@Schema(ref = "NewTrial") InputStream body) {
    Field trial = JsonBody.read(body, "trial").allowing("id", "title");
    return trials.create(
        caller.actor(), trial.required("id").text(), trial.required("title").text());
  }
}

package org.pemax.web.page.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.input.Field;
import org.pemax.input.Json;
import org.pemax.planning.DraftChecks;
import org.pemax.planning.KeptChecks;
import org.pemax.trial.plan.ProtocolView;
import org.pemax.trial.plan.Protocols;
import org.pemax.web.guard.Page;
import org.pemax.web.page.Form;
import org.pemax.web.page.View;
import org.pemax.web.page.Views;

/** A protocol's checks by simulation, and the form that starts another. */
@Page
@Path("/trials/{id}/protocol/checks")
public class CheckPages {
  private final Views views;
  private final Protocols protocols;
  private final DraftChecks drafts;
  private final KeptChecks kept;

  CheckPages(Views views, Protocols protocols, DraftChecks drafts, KeptChecks kept) {
    this.views = views;
    this.protocols = protocols;
    this.drafts = drafts;
    this.kept = kept;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  public Response list(@RestPath String id) {
    Form form =
        protocols
            .current(id)
            .map(saved -> saved.protocol().design())
            .map(design -> RunForm.take((ObjectNode) Json.tree(design)))
            .orElse(RunForm.BLANK);
    return page(id).filled(form).ok();
  }

  @POST
  @Requires(Permission.EDIT_PROTOCOL)
  public Response start(@RestPath String id) {
    return views.submit(
        form ->
            SimulationPages.follow(
                drafts.start(views.actor(), id, new Field(RunForm.read(form), "request"))),
        () -> page(id));
  }

  private View page(String id) {
    ProtocolView draft = protocols.current(id).filter(saved -> !saved.locked()).orElse(null);
    return views
        .inTrial(id, "planning/checks")
        .with("draft", views.allows(Permission.EDIT_PROTOCOL, id) ? draft : null)
        .with("checks", CheckView.all(kept, id));
  }
}

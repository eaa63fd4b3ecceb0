package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.RestPath;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.look.Amendments;
import org.pemax.look.TrialStatuses;
import org.pemax.report.document.Section;
import org.pemax.report.section.PooledSections;
import org.pemax.trial.plan.AlphaPreview;
import org.pemax.trial.plan.Protocols;
import org.pemax.web.guard.Page;

/** Changes to a locked protocol: unplanned looks, and the sponsor's requests. */
@Page
@Path("/trials/{id}/protocol/changes")
public class ChangePages {
  /** A request, with the plan that it would put in force. */
  public record Proposal(Amendments.Request request, Section summary, AlphaPreview alpha) {}

  private final Views views;
  private final Protocols protocols;
  private final Amendments amendments;
  private final TrialStatuses statuses;

  ChangePages(Views views, Protocols protocols, Amendments amendments, TrialStatuses statuses) {
    this.views = views;
    this.protocols = protocols;
    this.amendments = amendments;
    this.statuses = statuses;
  }

  @GET
  @Requires(Permission.VIEW_TRIAL)
  public Response show(@RestPath String id) {
    int looksRun = statuses.of(views.actor(), id).looks().size();
    Form plan =
        protocols
            .current(id)
            .map(current -> ProtocolForm.ofPlan(current.protocol(), looksRun))
            .orElse(Form.EMPTY);
    return page(id).filled(plan).ok();
  }

  @POST
  @Path("unplanned-look")
  @Requires(Permission.ADD_LOOK)
  public Response addLook(@RestPath String id) {
    return change(
        id,
        Notice.LOOK_ADDED,
        form ->
            amendments.addLook(
                views.actor(),
                id,
                form.calendarTime("cutoff", "The cut-off"),
                form.text("reason")));
  }

  @POST
  @Path("request")
  @Requires(Permission.REQUEST_AMENDMENT)
  public Response request(@RestPath String id) {
    return change(
        id,
        Notice.REQUESTED,
        form ->
            amendments.request(
                views.actor(), id, ProtocolForm.readPlan(form), form.text("reason")));
  }

  @POST
  @Path("carry-out")
  @Requires(Permission.EDIT_PROTOCOL)
  public Response carryOut(@RestPath String id) {
    return change(
        id,
        Notice.AMENDED,
        form -> {
          int number = form.wholeNumber("request", "The request");
          amendments.carryOut(views.actor(), id, number, form.part(number).text("reason"));
        });
  }

  private Response change(String id, Notice notice, Consumer<Form> action) {
    return views.change(action, "/trials/" + id + "/protocol", notice, () -> page(id));
  }

  private View page(String id) {
    List<Proposal> proposals =
        amendments.requests(id).stream()
            .map(
                one ->
                    new Proposal(
                        one,
                        PooledSections.summary(one.protocol(), null),
                        AlphaPreview.of(one.protocol())))
            .toList();
    return views.inTrial(id, "protocol/changes").with("proposals", proposals);
  }
}

package org.pemax.web.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.pemax.access.Permission;
import org.pemax.access.Requires;
import org.pemax.look.LookRunner;
import org.pemax.look.SignaturesDue;
import org.pemax.look.TrialStatus;
import org.pemax.look.TrialStatuses;
import org.pemax.report.chart.BoundaryChart;
import org.pemax.report.summary.ArmNames;
import org.pemax.web.guard.Browser;
import org.pemax.web.guard.Page;

/** A trial's overview. A blinded reader's is made from the pooled status alone. */
@Page
@Path("/trials/{id}")
public class TrialPages {
  private final Views views;
  private final TrialStatuses statuses;
  private final Findings findings;
  private final SignaturesDue signatures;
  private final LookRunner runner;

  TrialPages(
      Views views,
      TrialStatuses statuses,
      Findings findings,
      SignaturesDue signatures,
      LookRunner runner) {
    this.views = views;
    this.statuses = statuses;
    this.findings = findings;
    this.signatures = signatures;
    this.runner = runner;
  }

  @GET
  @Requires(Permission.VIEW_MEMBERS)
  public Response show(@RestPath String id) {
    return views.actor().admin()
        ? Browser.redirect("/trials/" + id + "/members")
        : overview(id).ok();
  }

  /** Asked while a look runs, to reload the overview when it has ended. */
  @GET
  @Path("progress")
  @Requires(Permission.VIEW_TRIAL)
  public Response progress(@RestPath String id, @RestQuery int look, @RestQuery int failures) {
    TrialStatus.Next next = statuses.of(views.actor(), id).nextLook();
    boolean running =
        next != null && next.due() && next.look() == look && next.failures() == failures;
    return Response.noContent().header("HX-Refresh", !running).build();
  }

  @POST
  @Path("run-look")
  @Requires(Permission.RUN_LOOK)
  public Response runLook(@RestPath String id) {
    return views.submit(
        form -> {
          // A second click, or an old page, must not run the look after the one that it offered.
          int look = runner.runNext(views.actor(), id, form.wholeNumber("look", "The look"));
          return Browser.redirect("/trials/" + id + "/looks/" + look);
        },
        () -> overview(id));
  }

  private View overview(String id) {
    TrialStatus status = statuses.of(views.actor(), id);
    if (status.looks().isEmpty() || !views.allows(Permission.VIEW_RESULTS, id)) {
      return views.inTrial(id, "trial/pooled").with("status", status);
    }
    List<Findings.Finding> found =
        findings.all(views.actor(), id).subList(0, status.looks().size());
    Findings.Finding latest = found.get(found.size() - 1);
    return views
        .inTrial(id, "trial/unblinded")
        .with("status", status)
        .with("findings", found)
        .with("latest", latest)
        .with(
            "chart",
            BoundaryChart.of(
                    latest.protocol(),
                    found.stream().map(Findings.Finding::result).toList(),
                    ArmNames.labelled(latest.protocol()))
                .folded()
                .html())
        .with(
            "earlier",
            found.subList(0, found.size() - 1).stream()
                .filter(one -> one.result().crossed())
                .findFirst()
                .orElse(null))
        .with("due", signatures.of(views.actor(), status));
  }
}
